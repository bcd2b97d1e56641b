package org.cachesim.internal.policy.horizon;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.forecast.Forecasts;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.Field;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;

/** The registry of the horizon policy. */
public final class HorizonPolicies {
  private static final Option<Objective> OBJECTIVE =
      OptionKinds.choice("objective", Objective.HITS, "what to save most of");

  private static final Option<Optional<Integer>> HISTORY =
      OptionKinds.optional(
          "history",
          "all",
          text -> (int) Quantities.integer(text, Forecasts.LEAST_HISTORY, 1_000_000_000),
          "the most objects that it remembers, and the most groups of them");

  private HorizonPolicies() {}

  public static List<PolicyType> types() {
    return List.of(
        PolicyType.of(
                "horizon",
                "learns online when each object will be back, and keeps what saves most for its room",
                List.of(OBJECTIVE, HISTORY),
                HorizonPolicies::prepare)
            .with(PolicyType.Trait.LEARNS));
  }

  private static Function<Cache, Policy> prepare(Options options, Models models) {
    Objective objective = options.get(OBJECTIVE);
    if (objective == Objective.LATENCY && !models.trace().has(Field.DURATION)) {
      throw new BadInputException(
          "objective=latency needs each request's duration, and this log has none. Have the server log it, or choose another objective.");
    }
    Supplier<Forecasts> forecasts =
        Forecasts.of(models, options.get(HISTORY).orElse(Forecasts.WHOLE_HISTORY));
    return cache -> new HorizonPolicy(cache, forecasts.get(), objective);
  }
}
