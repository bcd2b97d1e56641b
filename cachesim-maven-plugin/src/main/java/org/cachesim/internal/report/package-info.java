/** The files that people and CI servers read, made from an evaluation alone. */
@NullMarked
package org.cachesim.internal.report;

import org.jspecify.annotations.NullMarked;
