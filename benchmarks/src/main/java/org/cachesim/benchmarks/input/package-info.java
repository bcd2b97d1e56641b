/** The logs and traces that benchmarks run on. */
@NullMarked
package org.cachesim.benchmarks.input;

import org.jspecify.annotations.NullMarked;
