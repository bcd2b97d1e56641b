/** The horizon policy. */
@NullMarked
package org.cachesim.internal.policy.horizon;

import org.jspecify.annotations.NullMarked;
