package org.cachesim.internal.policy.ideal;

import java.util.List;
import java.util.function.BiFunction;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;

/** The registry of policies that no real cache can run. */
public final class IdealPolicies {
  private IdealPolicies() {}

  public static List<PolicyType> types() {
    return List.of(
        PolicyType.of(
                "infinite",
                "never evicts, whatever the cache's size",
                cache -> new InfinitePolicy())
            .with(PolicyType.Trait.UNBOUNDED),
        lookingAhead("belady", "looks ahead: the farthest next request first", BeladyPolicy::new),
        lookingAhead(
            "belady-size",
            "looks ahead: the greatest size times distance to the next request first",
            BeladySizePolicy::new));
  }

  private static PolicyType lookingAhead(
      String name, String description, BiFunction<Cache, NextRequests, Policy> maker) {
    return PolicyType.of(
            name,
            description,
            List.of(),
            (options, models) -> {
              NextRequests future = NextRequests.of(models);
              return cache -> maker.apply(cache, future);
            })
        .with(PolicyType.Trait.LOOKS_AHEAD);
  }
}
