/** Many sizes of LRU in one pass over a trace. */
@NullMarked
package org.cachesim.internal.simulation.stack;

import org.jspecify.annotations.NullMarked;
