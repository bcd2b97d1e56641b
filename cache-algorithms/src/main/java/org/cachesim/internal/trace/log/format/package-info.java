/** The log formats, one file each, and how they are told apart. */
@NullMarked
package org.cachesim.internal.trace.log.format;

import org.jspecify.annotations.NullMarked;
