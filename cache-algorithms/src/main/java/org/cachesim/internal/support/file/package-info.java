/**
 * Data that lives outside the heap: mapped columns, scratch space, checksums and files written
 * whole.
 */
@NullMarked
package org.cachesim.internal.support.file;

import org.jspecify.annotations.NullMarked;
