/** Logs described by a server's own format string. */
@NullMarked
package org.cachesim.internal.trace.log.template;

import org.jspecify.annotations.NullMarked;
