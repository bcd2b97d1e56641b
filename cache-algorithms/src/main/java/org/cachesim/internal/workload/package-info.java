/** What a trace's traffic is like, as a small value for the report. */
@NullMarked
package org.cachesim.internal.workload;

import org.jspecify.annotations.NullMarked;
