/** From what a user declares to the files and verdicts that come of it. */
@NullMarked
package org.cachesim.internal.experiment;

import org.jspecify.annotations.NullMarked;
