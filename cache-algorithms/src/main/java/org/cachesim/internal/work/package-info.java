/** Running work on several threads, and telling the user how it goes. */
@NullMarked
package org.cachesim.internal.work;

import org.jspecify.annotations.NullMarked;
