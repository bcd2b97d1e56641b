/** The policies of an experiment set against one another, and the sentences that sum that up. */
@NullMarked
package org.cachesim.internal.report.compare;

import org.jspecify.annotations.NullMarked;
