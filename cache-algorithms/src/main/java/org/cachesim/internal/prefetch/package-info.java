/** Prefetchers. */
@NullMarked
package org.cachesim.internal.prefetch;

import org.jspecify.annotations.NullMarked;
