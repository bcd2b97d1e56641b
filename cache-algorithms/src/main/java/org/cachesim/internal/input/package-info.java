/** Reading what users type, and telling them what is wrong with it. */
@NullMarked
package org.cachesim.internal.input;

import org.jspecify.annotations.NullMarked;
