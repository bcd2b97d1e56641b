/** What a trace's traffic is like, as a small value for the report. */
@NullMarked
package org.cachesim.internal.simulation.profile;

import org.jspecify.annotations.NullMarked;
