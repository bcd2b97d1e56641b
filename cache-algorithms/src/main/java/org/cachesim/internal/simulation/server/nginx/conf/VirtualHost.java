package org.cachesim.internal.simulation.server.nginx.conf;

import java.io.Serializable;
import java.util.List;
import org.cachesim.internal.simulation.server.text.UrlPattern;

/**
 * A {@code server} block.
 *
 * @param names in lower case, perhaps with a star at one end
 */
record VirtualHost(
    List<String> names,
    List<UrlPattern> patterns,
    boolean isDefault,
    boolean caches,
    Locations locations)
    implements Serializable {
  private static final int EXACT = 3 << 16;
  private static final int LEADING_STAR = 2 << 16;
  private static final int TRAILING_STAR = 1 << 16;
  private static final int PATTERN = 2;

  /** The first of the servers with the strongest claim to a host. */
  static VirtualHost serving(String host, List<VirtualHost> servers) {
    VirtualHost best = servers.get(0);
    int strongest = -1;
    for (VirtualHost server : servers) {
      int claim = server.claim(host);
      if (claim > strongest) {
        best = server;
        strongest = claim;
      }
    }
    return best;
  }

  /**
   * How strong its claim to a host is: an exact name, the longest with a leading star, the longest
   * with a trailing one, a pattern, being the default. A log seldom has the port, so of equals one
   * that caches wins: the other usually redirects to it. With no host at all, that comes first.
   */
  private int claim(String host) {
    if (host.isEmpty()) {
      return (caches ? 2 : 0) + (isDefault ? 1 : 0);
    }
    int best = isDefault ? 1 : 0;
    for (String name : names) {
      best = Math.max(best, claim(name, host));
    }
    if (best < PATTERN && patterns.stream().anyMatch(pattern -> pattern.isFoundIn(host))) {
      best = PATTERN;
    }
    return 2 * best + (caches ? 1 : 0);
  }

  private static int claim(String name, String host) {
    if (name.equals(host)) {
      return EXACT;
    }
    if (name.startsWith("*.")
        ? host.endsWith(name.substring(1))
        : name.startsWith(".") && ("." + host).endsWith(name)) {
      return LEADING_STAR + name.length();
    }
    return name.endsWith(".*") && host.startsWith(name.substring(0, name.length() - 1))
        ? TRAILING_STAR + name.length()
        : 0;
  }
}
