/** From the results on a sample of the objects to those of the whole trace. */
@NullMarked
package org.cachesim.internal.simulation.estimate;

import org.jspecify.annotations.NullMarked;
