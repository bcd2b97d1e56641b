/** Compares the results of policies over many traces. */
@NullMarked
package org.cachesim.benchmarks.league;

import org.jspecify.annotations.NullMarked;
