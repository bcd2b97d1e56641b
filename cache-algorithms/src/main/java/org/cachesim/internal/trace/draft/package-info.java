/** A trace's columns while they are being written and sorted. */
@NullMarked
package org.cachesim.internal.trace.draft;

import org.jspecify.annotations.NullMarked;
