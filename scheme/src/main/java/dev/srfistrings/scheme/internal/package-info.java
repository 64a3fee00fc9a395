/** SRFI 14 for Scheme programs. It is public only so that the inventory can call it, and may change. */
@NullMarked
package dev.srfistrings.scheme.internal;

import org.jspecify.annotations.NullMarked;
