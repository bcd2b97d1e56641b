/** Policies that no real cache can run. */
@NullMarked
package org.cachesim.internal.policy.ideal;

import org.jspecify.annotations.NullMarked;
