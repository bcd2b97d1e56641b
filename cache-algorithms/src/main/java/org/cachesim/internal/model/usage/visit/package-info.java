/** The stage that all usage mining shares: users, visits, pages and embedded objects. */
@NullMarked
package org.cachesim.internal.model.usage.visit;

import org.jspecify.annotations.NullMarked;
