/** Several caches: edges, which may be siblings, and a parent. */
@NullMarked
package org.cachesim.internal.simulation.network;

import org.jspecify.annotations.NullMarked;
