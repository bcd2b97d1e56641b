/** Naive Bayes over discretised features. */
@NullMarked
package org.cachesim.internal.model.classifier.bayes;

import org.jspecify.annotations.NullMarked;
