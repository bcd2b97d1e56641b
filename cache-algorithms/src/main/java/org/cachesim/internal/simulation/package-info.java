/** Serving a trace from a cache, and what else can be said of it at a cache size. */
@NullMarked
package org.cachesim.internal.simulation;

import org.jspecify.annotations.NullMarked;
