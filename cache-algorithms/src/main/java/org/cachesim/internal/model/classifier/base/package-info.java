/** What all learners share: labelled rows, models, scores and rates. */
@NullMarked
package org.cachesim.internal.model.classifier.base;

import org.jspecify.annotations.NullMarked;
