/** Users' interests, by probabilistic latent semantic analysis (PLSA). */
@NullMarked
package org.cachesim.internal.model.usage.topic;

import org.jspecify.annotations.NullMarked;
