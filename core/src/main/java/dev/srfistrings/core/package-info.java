/**
 * The kernel door. A backend extends three classes, and gets all four SRFIs:
 *
 * <ul>
 *   <li>{@link dev.srfistrings.core.KernelText} reads a character of an immutable text;
 *   <li>{@link dev.srfistrings.core.EditBuffer} reads, edits and freezes a mutable one;
 *   <li>{@link dev.srfistrings.core.KernelBackend} makes the two.
 * </ul>
 *
 * <p>The procedures check every argument before they call the kernel, so a kernel method checks none. Programs that
 * only use a backend need nothing here but {@link dev.srfistrings.core.CharSets}.
 */
@NullMarked
package dev.srfistrings.core;

import org.jspecify.annotations.NullMarked;
