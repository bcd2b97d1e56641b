package org.cachesim.internal.policy;

import java.util.List;
import org.cachesim.internal.model.Models;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Provider;

/**
 * A prefetching add-on as the catalog knows it.
 *
 * @param preparation called once for each trace and set of options
 */
public record PrefetcherType(
    String name, String description, List<Option<?>> options, Preparation preparation)
    implements Provider {

  /** Fetches the models that a prefetcher needs, and gives a thread-safe maker of instances. */
  public interface Preparation {
    Maker prepare(Options options, Models models);
  }

  /** Makes the prefetcher of one cache. */
  public interface Maker {
    /** The room is the cache's size, or that of the policy's {@link EntryTier}. */
    Prefetcher create(Cache cache, long roomBytes);
  }
}
