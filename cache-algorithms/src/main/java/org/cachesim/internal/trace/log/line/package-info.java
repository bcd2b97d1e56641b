/** What every format shares: the walk through lines, and what a line says. */
@NullMarked
package org.cachesim.internal.trace.log.line;

import org.jspecify.annotations.NullMarked;
