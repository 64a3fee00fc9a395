/**
 * Reads {@link dev.srfistrings.api.meta.Procedure} into a table for each {@link dev.srfistrings.inventory.Library}.
 * A Scheme joins by implementing {@link dev.srfistrings.inventory.Host}:
 *
 * <pre>{@code
 * Library.SRFI_13.bind(backend, host).forEach(environment::define);
 * }</pre>
 */
@NullMarked
package dev.srfistrings.inventory;

import org.jspecify.annotations.NullMarked;
