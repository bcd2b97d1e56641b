/** Keeping trained models between runs. */
@NullMarked
package org.cachesim.internal.learn.store;

import org.jspecify.annotations.NullMarked;
