/** Logs as a whole: what is in each file, and the order in which the files are read. */
@NullMarked
package org.cachesim.internal.trace.log;

import org.jspecify.annotations.NullMarked;
