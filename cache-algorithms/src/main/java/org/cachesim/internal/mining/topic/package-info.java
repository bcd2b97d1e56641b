/** Users' interests, by probabilistic latent semantic analysis (PLSA). */
@NullMarked
package org.cachesim.internal.mining.topic;

import org.jspecify.annotations.NullMarked;
