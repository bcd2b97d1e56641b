/** Naive Bayes over discretised features. */
@NullMarked
package org.cachesim.internal.learn.bayes;

import org.jspecify.annotations.NullMarked;
