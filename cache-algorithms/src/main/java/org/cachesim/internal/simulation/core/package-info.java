/** One cache, which serves a request and knows nothing of the trace that feeds it. */
@NullMarked
package org.cachesim.internal.simulation.core;

import org.jspecify.annotations.NullMarked;
