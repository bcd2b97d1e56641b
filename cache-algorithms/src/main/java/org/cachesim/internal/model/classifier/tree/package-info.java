/** The C4.5 decision tree, after Quinlan, "C4.5: Programs for Machine Learning". */
@NullMarked
package org.cachesim.internal.model.classifier.tree;

import org.jspecify.annotations.NullMarked;
