/** Splits the counts of a replay: by group of URLs, and by the cause of each miss. */
@NullMarked
package org.cachesim.internal.simulation.breakdown;

import org.jspecify.annotations.NullMarked;
