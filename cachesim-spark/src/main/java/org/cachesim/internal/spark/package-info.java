/** The Spark driver and the jobs that it hands to executors. */
@NullMarked
package org.cachesim.internal.spark;

import org.jspecify.annotations.NullMarked;
