package org.cachesim.internal.model.usage.refresh;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;

/**
 * When a model is brought up to date, and from how much of the past.
 *
 * @param period if empty, only at the end of the training part
 * @param lookback if empty, nothing is forgotten
 */
public record Refresh(Optional<Duration> period, Optional<Duration> lookback) {
  public static final Option<Optional<Duration>> PERIOD =
      OptionKinds.optional(
          "refresh", "never", Quantities::duration, "how often the model is brought up to date");
  public static final Option<Optional<Duration>> LOOKBACK =
      OptionKinds.optional(
          "lookback", "all", Quantities::duration, "how much of the past the model is mined from");

  public static Refresh of(Options options) {
    return new Refresh(options.get(PERIOD), options.get(LOOKBACK));
  }

  /** Whether the model is other than that of the whole training part, which is mined in one go. */
  public boolean isOn() {
    return period.isPresent() || lookback.isPresent();
  }

  /**
   * A miner's model under this schedule, worked out beforehand or by each cache, as the mode says.
   */
  public Outlook.Source outlook(Miner.Kind kind, VisitRule visits, Models models) {
    Usage.require(models, period.isEmpty());
    return models.mode() == Models.Mode.SHARED
        ? models.get(new Recording(kind, visits, this))
        : watcher -> new Refresher(kind, visits, this, models, watcher).outlook();
  }

  String periodName() {
    return period.map(Quantities::text).orElse(PERIOD.defaultValue());
  }

  String lookbackName() {
    return lookback.map(Quantities::text).orElse(LOOKBACK.defaultValue());
  }

  /** A duration that is left out is never over. */
  static long micros(Optional<Duration> duration) {
    return duration.map(TimeUnit.MICROSECONDS::convert).orElse(Long.MAX_VALUE);
  }
}
