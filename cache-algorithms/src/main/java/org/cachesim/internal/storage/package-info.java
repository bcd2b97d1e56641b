/** Data that lives outside the heap: mapped columns, scratch space and files written whole. */
@NullMarked
package org.cachesim.internal.storage;

import org.jspecify.annotations.NullMarked;
