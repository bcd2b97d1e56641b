/** Logs made of named fields: what the names mean, and how the values are read. */
@NullMarked
package org.cachesim.internal.trace.log.field;

import org.jspecify.annotations.NullMarked;
