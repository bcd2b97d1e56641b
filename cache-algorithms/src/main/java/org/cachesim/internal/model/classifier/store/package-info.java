/** Keeping trained models between runs. */
@NullMarked
package org.cachesim.internal.model.classifier.store;

import org.jspecify.annotations.NullMarked;
