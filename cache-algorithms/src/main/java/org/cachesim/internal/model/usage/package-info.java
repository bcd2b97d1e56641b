/** What is mined from users' visits, for prefetchers and the policies that they guide. */
@NullMarked
package org.cachesim.internal.model.usage;

import org.jspecify.annotations.NullMarked;
