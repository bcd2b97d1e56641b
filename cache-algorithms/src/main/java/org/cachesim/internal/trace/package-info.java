/**
 * From log files to columns. This package has the outcome: the filtered requests in order of time.
 */
@NullMarked
package org.cachesim.internal.trace;

import org.jspecify.annotations.NullMarked;
