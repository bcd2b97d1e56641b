/** Prefetchers. */
@NullMarked
package org.cachesim.internal.policy.prefetch;

import org.jspecify.annotations.NullMarked;
