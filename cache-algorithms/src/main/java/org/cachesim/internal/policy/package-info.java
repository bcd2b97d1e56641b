/** The structures that policies share, and the types under which the catalog knows them. */
@NullMarked
package org.cachesim.internal.policy;

import org.jspecify.annotations.NullMarked;
