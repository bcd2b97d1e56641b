package org.cachesim.internal.simulation.breakdown;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some requests' misses by their {@link MissCause}. The four add up to all the misses.
 *
 * @param policy that of the cache, or null for the real one, by its logged verdicts
 * @param cacheBytes null for the real cache
 */
public record MissSplit(
    @Nullable String policy,
    @Nullable Long cacheBytes,
    long requests,
    long firstRequests,
    long notCacheable,
    long expiredOrIdle,
    long evicted)
    implements Serializable {
  public long misses() {
    return firstRequests + notCacheable + expiredOrIdle + evicted;
  }

  /** Each cause in words, with its misses. */
  public Map<String, Long> byCause() {
    Map<String, Long> causes = new LinkedHashMap<>();
    causes.put("first requests", firstRequests);
    causes.put("not cacheable", notCacheable);
    causes.put("expired or idle", expiredOrIdle);
    causes.put("evicted", evicted);
    return causes;
  }
}
