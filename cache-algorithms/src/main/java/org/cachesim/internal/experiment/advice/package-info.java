/** The goal {@code advise}: checks a model against its log, and tries changes on it. */
@NullMarked
package org.cachesim.internal.experiment.advice;

import org.jspecify.annotations.NullMarked;
