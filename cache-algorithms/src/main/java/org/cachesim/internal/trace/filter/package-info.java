/** Which lines are replayed, and the account of those that are not. */
@NullMarked
package org.cachesim.internal.trace.filter;

import org.jspecify.annotations.NullMarked;
