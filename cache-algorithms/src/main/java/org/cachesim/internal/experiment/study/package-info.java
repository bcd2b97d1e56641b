/** The summary across the traces of a study, and its files. */
@NullMarked
package org.cachesim.internal.experiment.study;

import org.jspecify.annotations.NullMarked;
