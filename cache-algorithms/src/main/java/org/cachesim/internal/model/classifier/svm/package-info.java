/** The support vector machine: trained by LIBSVM, evaluated by vectorised loops of our own. */
@NullMarked
package org.cachesim.internal.model.classifier.svm;

import org.jspecify.annotations.NullMarked;
