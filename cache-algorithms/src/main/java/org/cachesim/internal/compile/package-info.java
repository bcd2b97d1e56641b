/** Compiles logs into a trace's columns, and keeps those for the next run. */
@NullMarked
package org.cachesim.internal.compile;

import org.jspecify.annotations.NullMarked;
