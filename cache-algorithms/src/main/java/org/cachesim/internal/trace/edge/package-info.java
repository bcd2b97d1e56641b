/** What a log says of the cache that each request came to. */
@NullMarked
package org.cachesim.internal.trace.edge;

import org.jspecify.annotations.NullMarked;
