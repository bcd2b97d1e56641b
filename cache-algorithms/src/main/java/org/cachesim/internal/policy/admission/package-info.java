/** Admission add-ons. */
@NullMarked
package org.cachesim.internal.policy.admission;

import org.jspecify.annotations.NullMarked;
