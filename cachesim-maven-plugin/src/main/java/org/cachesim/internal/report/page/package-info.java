/** The sections of the report, as values that a template lays out. */
@NullMarked
package org.cachesim.internal.report.page;

import org.jspecify.annotations.NullMarked;
