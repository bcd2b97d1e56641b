/** How Squid caches, and what its config says of that. */
@NullMarked
package org.cachesim.internal.simulation.server.squid;

import org.jspecify.annotations.NullMarked;
