/** Holding results against thresholds and against a committed baseline. */
@NullMarked
package org.cachesim.internal.experiment.gate;

import org.jspecify.annotations.NullMarked;
