package org.cachesim.internal.simulation.server.squid;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;

/** Squid's directives that bear on caching, and of which the model has nothing. */
final class OmittedDirectives {
  static final String IGNORED = "It is as if the line were not there.";

  /** Directives that are not modelled, by what happens instead. */
  private static final Map<String, List<String>> OMITTED =
      Map.of(
          "There is one worker, with a memory of its own.",
          List.of("workers", "memory_cache_shared"),
          "Each logged URL is an object.",
          List.of("store_id_program", "url_rewrite_program", "redirect_program"),
          "A fetch that is logged as broken off stores nothing.",
          List.of("quick_abort_min", "quick_abort_max", "quick_abort_pct"),
          IGNORED,
          List.of(
              "collapsed_forwarding_access",
              "send_hit",
              "store_miss",
              "memory_cache_mode",
              "offline_mode",
              "vary_ignore_expire",
              "minimum_expiry_time",
              "reload_into_ims",
              "refresh_all_ims",
              "max_stale",
              "store_dir_select_algorithm"));

  /** The values at which they do nothing. */
  private static final Set<String> HARMLESS = Set.of("off", "1", "always", "least-load");

  private OmittedDirectives() {}

  static void note(Directive line, Omissions omissions) {
    OMITTED.forEach(
        (instead, names) -> {
          if (names.contains(line.name())
              && !HARMLESS.contains(String.join(" ", line.arguments()))) {
            omissions.add(line.place(), line.name(), instead);
          }
        });
    if (line.name().equals("cache_peer")
        && (line.arguments().contains("sibling") || line.arguments().contains("proxy-only"))) {
      omissions.add(
          line.place(), "a sibling or proxy-only cache_peer", "Every miss may be stored here.");
    }
  }
}
