/** The JMH suites. */
@NullMarked
package org.cachesim.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
