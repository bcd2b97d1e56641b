package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.List;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.server.Tweak;
import org.jspecify.annotations.Nullable;

/**
 * A change that gained on both halves of the measured part.
 *
 * @param change a sentence
 * @param risk how it can serve wrong or stale content, or empty
 * @param edits what to do where in the config
 * @param counts over the whole measured part
 * @param config the changed copy, from the output's folder; null if none is written
 */
public record Recommendation(
    String change,
    Tweak.Price price,
    String risk,
    List<String> edits,
    long cacheBytes,
    Counts counts,
    @Nullable String config)
    implements Serializable {}
