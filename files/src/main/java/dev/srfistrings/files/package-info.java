/** The one way in and out for users' files. Whatever is wrong with one is an {@link InputException}. */
@NullMarked
package dev.srfistrings.files;

import org.jspecify.annotations.NullMarked;
