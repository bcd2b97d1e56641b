package org.cachesim.internal.experiment.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.jspecify.annotations.Nullable;

/** What the caller and the driver tell each other. Both are of the same release. */
public sealed interface Message extends Serializable {
  /**
   * The caller's first message.
   *
   * @param settings further Spark settings
   * @param ownClasses the folders and jars that hold the user's policies
   */
  record Start(Master master, Map<String, String> settings, List<String> ownClasses)
      implements Message {}

  /** The master has accepted the driver. */
  record Connected(String sparkVersion, String application) implements Message {}

  /** Asks for a {@link Measured} for each trace. */
  record Measure(List<TraceOrder> traces) implements Message {}

  /** One trace is done. */
  record Measured(ExperimentResult result) implements Message {}

  /**
   * A line for the caller's log.
   *
   * @param trace the name of the one that it is about, if any
   */
  record Line(@Nullable String trace, boolean warning, String text) implements Message {}

  /** The run cannot go on. */
  record Failed(String reason) implements Message {}
}
