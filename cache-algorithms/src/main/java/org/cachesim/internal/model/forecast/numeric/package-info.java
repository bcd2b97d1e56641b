/** The arithmetic of forecasts, which is fast and the same on every machine. */
@NullMarked
package org.cachesim.internal.model.forecast.numeric;

import org.jspecify.annotations.NullMarked;
