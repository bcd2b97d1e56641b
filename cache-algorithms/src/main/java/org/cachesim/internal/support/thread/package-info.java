/** Running work on several threads, and telling the user how it goes. */
@NullMarked
package org.cachesim.internal.support.thread;

import org.jspecify.annotations.NullMarked;
