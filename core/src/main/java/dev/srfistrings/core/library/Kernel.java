package dev.srfistrings.core.library;

import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.building.Maker;

/** What the four libraries of one backend work with. */
record Kernel(KernelBackend backend, Maker maker, Overrides overrides) {}
