/** What is learnt once for a trace, and shared between all its cells. */
@NullMarked
package org.cachesim.internal.model;

import org.jspecify.annotations.NullMarked;
