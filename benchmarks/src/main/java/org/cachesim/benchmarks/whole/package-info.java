/** Commands that time whole runs against other programs, or against each other. */
@NullMarked
package org.cachesim.benchmarks.whole;

import org.jspecify.annotations.NullMarked;
