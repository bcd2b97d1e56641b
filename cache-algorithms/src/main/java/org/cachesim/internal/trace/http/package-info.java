/**
 * What the filter {@code http} adds to a trace: methods, statuses, ranges, sizes, lifetimes and
 * purges.
 */
@NullMarked
package org.cachesim.internal.trace.http;

import org.jspecify.annotations.NullMarked;
