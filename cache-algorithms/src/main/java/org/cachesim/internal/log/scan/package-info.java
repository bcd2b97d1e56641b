/** Finds words, numbers and times in bytes, without making strings. */
@NullMarked
package org.cachesim.internal.log.scan;

import org.jspecify.annotations.NullMarked;
