/** Clusters of pages in users' navigation graphs. */
@NullMarked
package org.cachesim.internal.mining.cluster;

import org.jspecify.annotations.NullMarked;
