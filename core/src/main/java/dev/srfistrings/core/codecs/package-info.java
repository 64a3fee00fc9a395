/** Texts to and from UTF-8, UTF-16, Java strings and numbers. Not exported. */
@NullMarked
package dev.srfistrings.core.codecs;

import org.jspecify.annotations.NullMarked;
