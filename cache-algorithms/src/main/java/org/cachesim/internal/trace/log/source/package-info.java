/** The servers and data sets whose logs are known by sight, each a row of data. */
@NullMarked
package org.cachesim.internal.trace.log.source;

import org.jspecify.annotations.NullMarked;
