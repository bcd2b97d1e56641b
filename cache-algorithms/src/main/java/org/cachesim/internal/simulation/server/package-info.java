/** What the models of real servers share: their settings, their routes and their copies. */
@NullMarked
package org.cachesim.internal.simulation.server;

import org.jspecify.annotations.NullMarked;
