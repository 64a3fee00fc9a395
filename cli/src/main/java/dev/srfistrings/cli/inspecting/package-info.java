/** {@code inspect}. */
@NullMarked
package dev.srfistrings.cli.inspecting;

import org.jspecify.annotations.NullMarked;
