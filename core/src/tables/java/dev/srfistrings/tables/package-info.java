/** A step of the build, which is in no jar. */
@NullMarked
package dev.srfistrings.tables;

import org.jspecify.annotations.NullMarked;
