/** The caller's side of a run on Spark, and what it says to the driver. It needs no Spark. */
@NullMarked
package org.cachesim.internal.run.cluster;

import org.jspecify.annotations.NullMarked;
