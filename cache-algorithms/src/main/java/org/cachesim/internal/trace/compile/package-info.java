/** Compiles parsed lines into a trace's columns. */
@NullMarked
package org.cachesim.internal.trace.compile;

import org.jspecify.annotations.NullMarked;
