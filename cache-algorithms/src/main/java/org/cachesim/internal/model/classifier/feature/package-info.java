/** Turning requests into rows of features, from the past alone, and labelling them. */
@NullMarked
package org.cachesim.internal.model.classifier.feature;

import org.jspecify.annotations.NullMarked;
