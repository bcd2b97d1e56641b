/** Reads nginx's config. */
@NullMarked
package org.cachesim.internal.simulation.server.nginx.conf;

import org.jspecify.annotations.NullMarked;
