/** Each page's likeliest successors, and the frequent sets that FP-growth confines them to. */
@NullMarked
package org.cachesim.internal.mining.markov;

import org.jspecify.annotations.NullMarked;
