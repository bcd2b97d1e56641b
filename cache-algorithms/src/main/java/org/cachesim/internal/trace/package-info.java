/** A compiled trace: the filtered requests in order of time, as primitive columns. */
@NullMarked
package org.cachesim.internal.trace;

import org.jspecify.annotations.NullMarked;
