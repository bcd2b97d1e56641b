/** The neuro-fuzzy system, after Jang, "ANFIS: Adaptive-Network-Based Fuzzy Inference System". */
@NullMarked
package org.cachesim.internal.model.classifier.anfis;

import org.jspecify.annotations.NullMarked;
