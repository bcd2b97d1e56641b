/** The two sparse tables that every mined model is made of. */
@NullMarked
package org.cachesim.internal.model.usage.sparse;

import org.jspecify.annotations.NullMarked;
