/** The Common and Combined Log Formats, with what servers put before and after them. */
@NullMarked
package org.cachesim.internal.trace.log.common;

import org.jspecify.annotations.NullMarked;
