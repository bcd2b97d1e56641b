/** The entry point of {@code benchmarks.jar}. */
@NullMarked
package org.cachesim.benchmarks;

import org.jspecify.annotations.NullMarked;
