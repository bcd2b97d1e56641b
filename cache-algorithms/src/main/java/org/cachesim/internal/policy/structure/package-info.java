/** The lists, queues, heaps and sketches that policies share. */
@NullMarked
package org.cachesim.internal.policy.structure;

import org.jspecify.annotations.NullMarked;
