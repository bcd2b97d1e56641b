/** What syslog, containers and their tools put around each line, and how it is taken off. */
@NullMarked
package org.cachesim.internal.trace.log.wrap;

import org.jspecify.annotations.NullMarked;
