/** The rules: read from the resource files, or derived for every procedure. */
@NullMarked
package dev.srfistrings.conformance.rules;

import org.jspecify.annotations.NullMarked;
