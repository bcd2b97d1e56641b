/** Reading the names and quantities that users type, and writing text for them. */
@NullMarked
package org.cachesim.internal.support.text;

import org.jspecify.annotations.NullMarked;
