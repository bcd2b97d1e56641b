/** How nginx caches, and what its config says of that. */
@NullMarked
package org.cachesim.internal.simulation.server.nginx;

import org.jspecify.annotations.NullMarked;
