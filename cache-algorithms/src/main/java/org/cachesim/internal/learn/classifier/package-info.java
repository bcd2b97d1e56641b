/** What all learners share: labelled rows, models, scores and rates. */
@NullMarked
package org.cachesim.internal.learn.classifier;

import org.jspecify.annotations.NullMarked;
