/** Modern policies. */
@NullMarked
package org.cachesim.internal.policy.modern;

import org.jspecify.annotations.NullMarked;
