/** Learns online how long objects take to come back, for the policy horizon. */
@NullMarked
package org.cachesim.internal.model.forecast;

import org.jspecify.annotations.NullMarked;
