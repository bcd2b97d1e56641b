package org.cachesim.internal.simulation.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.policy.PrefetcherType;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.PrefetcherProvider;
import org.cachesim.spi.Provider;

/** Finds the policies and prefetchers that users wrote, and gives them the catalog's types. */
final class OwnProviders {
  private OwnProviders() {}

  static List<Provider> load(ClassLoader loader) {
    List<Provider> found = new ArrayList<>();
    try {
      ServiceLoader.load(PolicyProvider.class, loader).forEach(own -> found.add(policy(own)));
      ServiceLoader.load(PrefetcherProvider.class, loader)
          .forEach(own -> found.add(prefetcher(own)));
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      throw new BadInputException(
          "Cannot load a policy or prefetcher of your own: "
              + e
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
              + ". Compile the project first, and check that META-INF/services names a public class with a public constructor that takes no arguments.",
          e);
    }
    found.sort(Comparator.comparing(Provider::name));
    return found;
  }

  private static PolicyType policy(PolicyProvider own) {
    PolicyType type =
        PolicyType.of(
            own.name(),
            own.description(),
            List.copyOf(own.options()),
            (options, models) ->
                cache ->
                    Objects.requireNonNull(own.create(cache, options), "create() returned null"));
    return own.hearsRemovals() ? type : type.with(PolicyType.Trait.EVICTS_ONLY);
  }

  private static PrefetcherType prefetcher(PrefetcherProvider own) {
    return new PrefetcherType(
        own.name(),
        own.description(),
        List.copyOf(own.options()),
        (options, models) ->
            (cache, room) ->
                Objects.requireNonNull(own.create(cache, options), "create() returned null"));
  }
}
