/** Policies that a classifier guides. */
@NullMarked
package org.cachesim.internal.policy.learned;

import org.jspecify.annotations.NullMarked;
