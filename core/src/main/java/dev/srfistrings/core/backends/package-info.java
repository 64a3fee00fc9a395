/** What this project's backends share. Exported to them alone. */
@NullMarked
package dev.srfistrings.core.backends;

import org.jspecify.annotations.NullMarked;
