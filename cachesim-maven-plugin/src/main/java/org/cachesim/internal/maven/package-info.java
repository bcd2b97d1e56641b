/** The goals: they bind the POM and the user properties, and leave the work to the runner. */
@NullMarked
package org.cachesim.internal.maven;

import org.jspecify.annotations.NullMarked;
