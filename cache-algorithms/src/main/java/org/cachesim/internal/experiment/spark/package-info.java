/** The caller's side of a run on Spark, and what it says to the driver. It needs no Spark. */
@NullMarked
package org.cachesim.internal.experiment.spark;

import org.jspecify.annotations.NullMarked;
