/** Policies that users' visits guide. */
@NullMarked
package org.cachesim.internal.policy.predictive;

import org.jspecify.annotations.NullMarked;
