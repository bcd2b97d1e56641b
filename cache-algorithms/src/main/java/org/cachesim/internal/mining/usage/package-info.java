/** The stage that all usage mining shares: users, visits, pages and embedded objects. */
@NullMarked
package org.cachesim.internal.mining.usage;

import org.jspecify.annotations.NullMarked;
