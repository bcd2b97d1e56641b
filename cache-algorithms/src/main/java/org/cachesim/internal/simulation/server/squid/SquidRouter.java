package org.cachesim.internal.simulation.server.squid;

import java.io.Serializable;
import java.util.List;
import org.cachesim.internal.simulation.server.LoggedUrl;
import org.cachesim.internal.simulation.server.Router;
import org.cachesim.internal.simulation.server.text.UrlPattern;

/**
 * Finds a URL's route: the first if {@code cache deny} keeps it out, else one for each {@code
 * refresh_pattern} in turn, and else the last.
 *
 * @param otherwise whether a URL that no rule matches is cached
 */
record SquidRouter(List<CacheRule> rules, boolean otherwise, List<UrlPattern> patterns)
    implements Router {
  /** A {@code cache} line, which applies if all its tests hold. */
  record CacheRule(boolean allows, List<Acl> tests) implements Serializable {}

  @Override
  public int route(LoggedUrl url) {
    boolean cached =
        rules.stream()
            .filter(rule -> rule.tests.stream().allMatch(test -> test.holds(url)))
            .findFirst()
            .map(CacheRule::allows)
            .orElse(otherwise);
    if (!cached) {
      return 0;
    }
    int pattern = 0;
    while (pattern < patterns.size() && !patterns.get(pattern).isFoundIn(url.text())) {
      pattern++;
    }
    return 1 + pattern;
  }
}
