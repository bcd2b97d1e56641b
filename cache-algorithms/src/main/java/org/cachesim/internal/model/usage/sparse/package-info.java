/** The sparse tables that mined models are made of, and that miners count in. */
@NullMarked
package org.cachesim.internal.model.usage.sparse;

import org.jspecify.annotations.NullMarked;
