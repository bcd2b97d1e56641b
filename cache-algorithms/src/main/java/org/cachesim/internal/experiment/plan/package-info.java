/** What users declare, and the checked plan that comes of it before any log is read. */
@NullMarked
package org.cachesim.internal.experiment.plan;

import org.jspecify.annotations.NullMarked;
