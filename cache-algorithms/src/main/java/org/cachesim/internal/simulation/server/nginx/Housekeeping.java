package org.cachesim.internal.simulation.server.nginx;

import java.util.List;
import java.util.SplittableRandom;

/** The clock of nginx's cache manager and loader, which starts at the first request. */
final class Housekeeping {
  private static final long LOADER_DELAY = 60_000_000;
  private static final long UNSTARTED = Long.MIN_VALUE;
  private static final long NEVER = Long.MAX_VALUE;

  private final List<KeyZone> zones;
  private final long seed;
  private long manager = UNSTARTED;
  private long loader = NEVER;

  Housekeeping(List<KeyZone> zones, long seed) {
    this.zones = zones;
    this.seed = seed;
  }

  /** Does what is due by now. */
  void runUntil(long now) {
    if (manager == UNSTARTED) {
      manager = now;
      loader = now + LOADER_DELAY;
    }
    while (Math.min(manager, loader) <= now) {
      if (loader < manager) {
        load();
      } else {
        manage(now);
      }
    }
  }

  private void load() {
    SplittableRandom random = new SplittableRandom(seed);
    zones.forEach(zone -> zone.load(loader, random));
    loader = NEVER;
  }

  /** One process serves all zones. Turns in which it would find nothing to do are skipped. */
  private void manage(long now) {
    long sleep = NEVER;
    long quietUntil = now;
    for (int i = 0; i < zones.size(); i++) {
      sleep = Math.min(sleep, zones.get(i).manage(manager));
      quietUntil = Math.min(quietUntil, zones.get(i).firstInactive());
    }
    long turns =
        sleep != KeyZone.LONGEST_SLEEP ? 1 : Math.max(1, (quietUntil - manager) / sleep - 1);
    manager += turns * sleep;
  }
}
