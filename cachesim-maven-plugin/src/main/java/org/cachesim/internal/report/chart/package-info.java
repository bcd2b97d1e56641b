/** Drawing plots as SVG and PNG. Only {@code Painter} and the writers need AWT. */
@NullMarked
package org.cachesim.internal.report.chart;

import org.jspecify.annotations.NullMarked;
