package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.Map;

/**
 * The wall time of each stage.
 *
 * @param trainMillis training, and the models' passes over the trace
 * @param trainMillisByModel training alone, for each model that was not already stored
 */
public record Timings(
    long compileMillis,
    long trainMillis,
    long replayMillis,
    long totalMillis,
    Map<String, Long> trainMillisByModel)
    implements Serializable {}
