/** The model behind the horizon policy, which learns online how long objects take to come back. */
@NullMarked
package org.cachesim.internal.horizon;

import org.jspecify.annotations.NullMarked;
