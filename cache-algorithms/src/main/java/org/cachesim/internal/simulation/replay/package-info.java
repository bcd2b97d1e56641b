/** The engine: it serves a trace's requests from one simulated cache, and keeps the accounts. */
@NullMarked
package org.cachesim.internal.simulation.replay;

import org.jspecify.annotations.NullMarked;
