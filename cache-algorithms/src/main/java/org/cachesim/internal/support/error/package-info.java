/** Faults that the user can mend, and the collection of them. */
@NullMarked
package org.cachesim.internal.support.error;

import org.jspecify.annotations.NullMarked;
