/** Rules from the last few pages of a visit to the next one. */
@NullMarked
package org.cachesim.internal.model.usage.ngram;

import org.jspecify.annotations.NullMarked;
