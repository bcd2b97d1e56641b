/** The most that any policy could achieve in a cache of a given size. */
@NullMarked
package org.cachesim.internal.simulation.bound;

import org.jspecify.annotations.NullMarked;
