/** What an experiment measured, as plain values. */
@NullMarked
package org.cachesim.internal.experiment.result;

import org.jspecify.annotations.NullMarked;
