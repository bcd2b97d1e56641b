/** Finds log files, and keeps their compiled traces, scores and forecasts for the next run. */
@NullMarked
package org.cachesim.internal.trace.store;

import org.jspecify.annotations.NullMarked;
