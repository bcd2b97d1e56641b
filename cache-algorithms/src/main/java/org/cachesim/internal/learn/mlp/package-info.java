/** A small back-propagation network. */
@NullMarked
package org.cachesim.internal.learn.mlp;

import org.jspecify.annotations.NullMarked;
