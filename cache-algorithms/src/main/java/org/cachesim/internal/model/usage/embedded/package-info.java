/** The objects that pages embed. */
@NullMarked
package org.cachesim.internal.model.usage.embedded;

import org.jspecify.annotations.NullMarked;
