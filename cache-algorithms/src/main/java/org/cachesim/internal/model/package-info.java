/** Sharing whatever does not depend on the cache between all the cells of a trace. */
@NullMarked
package org.cachesim.internal.model;

import org.jspecify.annotations.NullMarked;
