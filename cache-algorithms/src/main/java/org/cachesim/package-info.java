/**
 * Runs cache experiments from Java: describe an {@link org.cachesim.Experiment}, run it, and read
 * its {@link org.cachesim.Results}.
 *
 * <p>This package and {@link org.cachesim.spi} keep working from release to release. Nothing under
 * {@code org.cachesim.internal} is meant for use from outside.
 */
@NullMarked
package org.cachesim;

import org.jspecify.annotations.NullMarked;
