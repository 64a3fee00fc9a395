/** How to run a Scheme: the config file, and those that are built in. */
@NullMarked
package dev.srfistrings.bridge.config;

import org.jspecify.annotations.NullMarked;
