/** Classifiers that say whether an object will soon be requested again: training and scoring. */
@NullMarked
package org.cachesim.internal.model.classifier;

import org.jspecify.annotations.NullMarked;
