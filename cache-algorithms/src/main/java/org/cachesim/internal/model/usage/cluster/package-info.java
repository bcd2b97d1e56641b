/** Clusters of pages in users' navigation graphs. */
@NullMarked
package org.cachesim.internal.model.usage.cluster;

import org.jspecify.annotations.NullMarked;
