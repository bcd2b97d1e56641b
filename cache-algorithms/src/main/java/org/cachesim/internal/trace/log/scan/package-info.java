/** Finds words, numbers and times in bytes, without making strings. */
@NullMarked
package org.cachesim.internal.trace.log.scan;

import org.jspecify.annotations.NullMarked;
