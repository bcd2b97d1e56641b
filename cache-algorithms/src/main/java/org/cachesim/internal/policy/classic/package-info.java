/** The policies that every comparison starts from. */
@NullMarked
package org.cachesim.internal.policy.classic;

import org.jspecify.annotations.NullMarked;
