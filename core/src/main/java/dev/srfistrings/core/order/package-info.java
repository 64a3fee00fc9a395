/** Common prefixes and suffixes, and the order of texts. Not exported. */
@NullMarked
package dev.srfistrings.core.order;

import org.jspecify.annotations.NullMarked;
