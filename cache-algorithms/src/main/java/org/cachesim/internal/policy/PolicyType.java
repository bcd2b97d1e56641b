package org.cachesim.internal.policy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.batch.BatchCache;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Provider;

/**
 * An eviction policy as the catalog knows it.
 *
 * @param aliases other names for it
 * @param preparation called once for each trace and set of options
 * @param twin a faster way to the same counts, where it stands alone
 */
public record PolicyType(
    String name,
    String description,
    List<Option<?>> options,
    List<String> aliases,
    Set<Trait> traits,
    Preparation preparation,
    Twin twin)
    implements Provider {

  /** How a policy differs from most. */
  public enum Trait {
    /** It reads later requests. */
    LOOKS_AHEAD,
    /** Its cache has no size limit. */
    UNBOUNDED,
    /** It knows of no way for a copy to leave but as its victim. */
    EVICTS_ONLY,
    /** It goes by the order of the pages in a visit. */
    FOLLOWS_VISITS,
    /** A classifier or a forecast guides it. */
    LEARNS
  }

  /** Fetches the models that a policy needs, and gives a thread-safe maker of instances. */
  public interface Preparation {
    Function<Cache, Policy> prepare(Options options, Models models);
  }

  /** Gives the maker of a policy's {@link BatchCache}, if it has one for these options. */
  public interface Twin {
    Optional<BatchCache.Maker> of(Options options);
  }

  /** A policy with no options and no models. */
  public static PolicyType of(String name, String description, Function<Cache, Policy> maker) {
    return of(name, description, List.of(), (options, models) -> maker);
  }

  public static PolicyType of(
      String name, String description, List<Option<?>> options, Preparation preparation) {
    return new PolicyType(
        name, description, options, List.of(), Set.of(), preparation, given -> Optional.empty());
  }

  public PolicyType alsoNamed(String... others) {
    return new PolicyType(name, description, options, List.of(others), traits, preparation, twin);
  }

  public PolicyType with(Trait... special) {
    return new PolicyType(name, description, options, aliases, Set.of(special), preparation, twin);
  }

  public PolicyType withTwin(Twin faster) {
    return new PolicyType(name, description, options, aliases, traits, preparation, faster);
  }

  /** The same for a twin that has no options. */
  public PolicyType withTwin(BatchCache.Maker maker) {
    return withTwin(given -> Optional.of(maker));
  }
}
