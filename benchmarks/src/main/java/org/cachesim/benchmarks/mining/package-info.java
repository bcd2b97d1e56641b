/** How usage mining grows with the log. */
@NullMarked
package org.cachesim.benchmarks.mining;

import org.jspecify.annotations.NullMarked;
