/** Keeps a mined model up to date: when it is refreshed, what it looks back on, and its changes. */
@NullMarked
package org.cachesim.internal.model.usage.refresh;

import org.jspecify.annotations.NullMarked;
