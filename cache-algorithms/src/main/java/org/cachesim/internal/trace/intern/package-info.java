/** Dense ids for URLs, users and other byte strings. */
@NullMarked
package org.cachesim.internal.trace.intern;

import org.jspecify.annotations.NullMarked;
