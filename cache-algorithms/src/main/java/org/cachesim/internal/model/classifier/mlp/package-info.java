/** A small back-propagation network. */
@NullMarked
package org.cachesim.internal.model.classifier.mlp;

import org.jspecify.annotations.NullMarked;
