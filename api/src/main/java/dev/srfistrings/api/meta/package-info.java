/** Annotations that say what a Java method is in Scheme, for bindings, the TCK and the reference page. */
@NullMarked
package dev.srfistrings.api.meta;

import org.jspecify.annotations.NullMarked;
