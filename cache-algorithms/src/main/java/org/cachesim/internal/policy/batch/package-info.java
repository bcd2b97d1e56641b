/**
 * Faster twins of the most used policies, for a cache in which a copy is only ever stored, hit and
 * evicted. The class in a policy's family is its definition, and the twin must give the same
 * counts.
 */
@NullMarked
package org.cachesim.internal.policy.batch;

import org.jspecify.annotations.NullMarked;
