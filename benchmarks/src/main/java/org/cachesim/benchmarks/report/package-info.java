/** Commands that turn JMH's results into a table, a plot or a verdict. */
@NullMarked
package org.cachesim.benchmarks.report;

import org.jspecify.annotations.NullMarked;
