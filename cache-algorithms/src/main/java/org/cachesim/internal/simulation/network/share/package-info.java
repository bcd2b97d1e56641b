/** Which edge gets each request, and each edge's share of the log as a trace of its own. */
@NullMarked
package org.cachesim.internal.simulation.network.share;

import org.jspecify.annotations.NullMarked;
