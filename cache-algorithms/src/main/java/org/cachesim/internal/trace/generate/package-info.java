/** A seeded synthetic workload, written as a Squid access log. */
@NullMarked
package org.cachesim.internal.trace.generate;

import org.jspecify.annotations.NullMarked;
