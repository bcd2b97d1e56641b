/** How Varnish caches, and what its command line says of that. */
@NullMarked
package org.cachesim.internal.simulation.server.varnish;

import org.jspecify.annotations.NullMarked;
