/** The output folder, its JSON files and the console's summary. */
@NullMarked
package org.cachesim.internal.experiment.output;

import org.jspecify.annotations.NullMarked;
