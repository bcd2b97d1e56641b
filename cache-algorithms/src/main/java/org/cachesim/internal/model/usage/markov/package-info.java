/** Each page's likeliest successors, and the frequent sets that FP-growth confines them to. */
@NullMarked
package org.cachesim.internal.model.usage.markov;

import org.jspecify.annotations.NullMarked;
