/** What every other wing stands on: errors, quantities, files and threads. */
@NullMarked
package org.cachesim.internal.support;

import org.jspecify.annotations.NullMarked;
