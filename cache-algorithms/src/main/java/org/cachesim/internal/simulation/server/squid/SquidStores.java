package org.cachesim.internal.simulation.server.squid;

import static org.cachesim.internal.trace.log.scan.Times.SECOND;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.MissCause;
import org.cachesim.internal.simulation.server.Arrivals;
import org.cachesim.internal.simulation.server.CopyTable;
import org.cachesim.internal.simulation.server.Routing;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Site;

/**
 * Squid's memory and disks together. A copy lasts, with its count of uses, while it is in either.
 */
final class SquidStores {
  /** What a file has before the headers, beside its URL. */
  private static final int METADATA = 93;

  private static final long UNSTARTED = Long.MIN_VALUE;

  /** A copy's room is its headers and body, and its note is its uses. */
  final CopyTable copies;

  final Arrivals arrivals;

  private final Routing routing;
  private final MemoryPages memory;
  private final List<CacheDir> dirs;

  /** For each key, the number of its directory from 1, or 0. */
  private final byte[] homes;

  private final IntConsumer evict = this::evict;
  private long nextPurge = UNSTARTED;
  private long evictions;

  SquidStores(Site site, int keys, long memoryBytes, long diskBytes) {
    routing = site.routing();
    copies = new CopyTable(keys);
    arrivals = new Arrivals(routing, keys);
    homes = new byte[keys];
    memory = new MemoryPages(site.options(), memoryBytes, keys, copies, this::leftMemory);
    ServerConfig config = site.config();
    dirs =
        IntStream.range(
                0,
                site.options().get(Squid.CACHE_DIR) == Squid.Disk.NONE ? 0 : config.zones().size())
            .mapToObj(
                zone ->
                    new CacheDir(
                        site.within(config.zones().get(zone).options()),
                        config.bytesOf(zone, diskBytes),
                        keys))
            .toList();
  }

  /** Runs the disks' purges that are due. Those that would find nothing to do are skipped. */
  void runUntil(long now) {
    nextPurge = nextPurge == UNSTARTED ? now + SECOND : nextPurge;
    while (nextPurge <= now) {
      boolean more = false;
      for (int i = 0; i < dirs.size(); i++) {
        more |= dirs.get(i).purge(evict);
      }
      nextPurge += more ? SECOND : ((now - nextPurge) / SECOND + 1) * SECOND;
    }
  }

  /** A response that is not stored still needs a page, and so can use up this second's pass. */
  void passThrough(long second) {
    memory.write(0, 1, second);
  }

  /**
   * Fetches a response into those stores that take it.
   *
   * @param toDisk false for one that only memory may hold
   */
  void store(int key, Call call, long header, long body, long freshUntil, boolean toDisk) {
    boolean stays =
        memory.receive(
            header, body, MemoryPages.NETWORK_WRITE, call.second(), arrivals.transitStart(call));
    int dir = toDisk ? choose(header + body) : 0;
    if (!stays && dir == 0) {
      copies.blame(key, isTooLarge(header + body) ? MissCause.UNCACHEABLE : MissCause.EVICTED);
      return;
    }
    copies.put(key, call, call.size(), header + body, freshUntil);
    copies.setNote(key, 1);
    homes[key] = (byte) dir;
    if (dir > 0) {
      dirs.get(dir - 1).add(key, 1, fileBytes(key), call.second());
    }
    if (stays) {
      memory.add(key, fileBytes(key), call);
    }
  }

  private boolean isTooLarge(long bytes) {
    for (int i = 0; i < dirs.size(); i++) {
      if (bytes <= dirs.get(i).largest) {
        return false;
      }
    }
    return memory.isTooLarge(bytes);
  }

  /** Why a range or a conditional request misses. It stores nothing, so the next would miss too. */
  MissCause causeOfPart(int key) {
    MissCause cause = copies.cause(key, false);
    if (cause == MissCause.FIRST) {
      copies.blame(key, MissCause.UNCACHEABLE);
    }
    return cause;
  }

  /**
   * Of the directories that take an object, that with the tightest limit and then the most room.
   */
  private int choose(long bytes) {
    int best = 0;
    for (int i = 0; i < dirs.size(); i++) {
      if (dirs.get(i).takes(bytes) && (best == 0 || isBetter(dirs.get(i), dirs.get(best - 1)))) {
        best = i + 1;
      }
    }
    return best;
  }

  private static boolean isBetter(CacheDir one, CacheDir other) {
    return one.largest == other.largest ? one.free() > other.free() : one.largest < other.largest;
  }

  /**
   * A hit counts in both stores. One that reads all of a file copies it back to memory, page by
   * page.
   */
  void hit(int key, boolean readsAll, Call call) {
    long second = call.second();
    copies.setNote(key, copies.note(key) + 1);
    if (homes[key] > 0) {
      dirs.get(homes[key] - 1).policy.hit(key, copies.note(key), fileBytes(key), second);
    }
    if (memory.contains(key)) {
      memory.hit(key, fileBytes(key), call);
    } else if (readsAll
        && !memory.isTooLarge(copies.room(key))
        && memory.receive(0, copies.room(key), MemoryPages.PAGE, second, Arrivals.ALONE)) {
      memory.add(key, fileBytes(key), call);
    }
  }

  private long fileBytes(int key) {
    return homes[key] == 0
        ? 0
        : METADATA + routing.urlLength(key % routing.objects()) + copies.room(key);
  }

  private void leftMemory(int key) {
    if (homes[key] == 0) {
      evict(key);
    }
  }

  private void evict(int key) {
    evictions++;
    release(key);
    copies.blame(key, MissCause.EVICTED);
  }

  /** Removes any copy from both stores. */
  void release(int key) {
    memory.remove(key);
    if (homes[key] > 0) {
      dirs.get(homes[key] - 1).remove(key, fileBytes(key));
      homes[key] = 0;
    }
    copies.drop(key);
  }

  long evictions() {
    return evictions;
  }
}
