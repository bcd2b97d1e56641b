/** Requests as an HTTP cache sees them, and what policies hear of them. */
@NullMarked
package org.cachesim.internal.simulation.http;

import org.jspecify.annotations.NullMarked;
