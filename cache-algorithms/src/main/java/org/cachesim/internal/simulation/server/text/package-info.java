/** The text of servers' configs: its files, its directives, and what to tell the user of them. */
@NullMarked
package org.cachesim.internal.simulation.server.text;

import org.jspecify.annotations.NullMarked;
