/** Taking a plan through all the stages: compile, train, replay, judge and write. */
@NullMarked
package org.cachesim.internal.experiment.run;

import org.jspecify.annotations.NullMarked;
