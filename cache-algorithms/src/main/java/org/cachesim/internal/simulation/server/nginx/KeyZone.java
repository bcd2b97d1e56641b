package org.cachesim.internal.simulation.server.nginx;

import static org.cachesim.internal.trace.log.scan.Times.SECOND;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.MissCause;
import org.cachesim.internal.simulation.server.CopyTable;
import org.cachesim.internal.simulation.server.ServerOptions;
import org.cachesim.spi.Options;

/** One {@code proxy_cache_path}: a queue of keys by their last use, some of which have a file. */
final class KeyZone {
  /** The manager looks at least this often. */
  static final long LONGEST_SLEEP = 10_000_000;

  private final ObjectList queue;
  private final ObjectSet queued;

  /** A key's note is the second at which it turns inactive. */
  private final CopyTable files;

  private final long maxBytes;
  private final long maxKeys;
  private final long inactiveSeconds;
  private final int managerFiles;
  private final long managerSleep;
  private long bytes;
  private long watermark = Long.MAX_VALUE;
  private long evictions;

  KeyZone(Options options, long maxSize, ObjectList queue, ObjectSet queued, CopyTable files) {
    this.queue = queue;
    this.queued = queued;
    this.files = files;
    long block = options.get(ServerOptions.BLOCK_SIZE);
    maxBytes = maxSize / block * block;
    maxKeys = options.get(Nginx.KEYS_ZONE).map(Nginx::keysIn).orElse(Long.MAX_VALUE);
    inactiveSeconds = options.get(Nginx.INACTIVE) / SECOND;
    managerFiles = options.get(Nginx.MANAGER_FILES);
    managerSleep = Math.max(1000, options.get(Nginx.MANAGER_SLEEP));
  }

  /** Moves a key to the front, and tells whether it was known. A full zone makes room at once. */
  boolean use(int key, long second) {
    boolean known = queued.contains(key);
    if (known) {
      queue.remove(key);
    } else if (queue.count() >= maxKeys) {
      watermark = queue.count() - queue.count() / 8L;
      evictOldest();
    }
    queued.add(key);
    queue.addNewest(key);
    files.setNote(key, second + inactiveSeconds);
    return known;
  }

  /** Stores a file, in place of any that the key has. The size of the zone is not checked. */
  void store(int key, Call call, long size, long room, long freshUntil) {
    bytes += room - files.drop(key);
    files.put(key, call, size, room, freshUntil);
  }

  /** Removes a key with its file, if it is there. */
  void remove(int key) {
    if (queued.contains(key)) {
      queued.remove(key);
      queue.remove(key);
      bytes -= files.drop(key);
    }
  }

  private void evictOldest() {
    if (files.has(queue.oldest())) {
      evictions++;
      files.blame(queue.oldest(), MissCause.EVICTED);
    }
    remove(queue.oldest());
  }

  /**
   * The manager's turn: inactive keys go, then the oldest while there is too much. It gives its
   * sleep.
   */
  long manage(long now) {
    long second = Math.floorDiv(now, SECOND);
    int removed = 0;
    while (!queue.isEmpty() && files.note(queue.oldest()) <= second) {
      remove(queue.oldest());
      if (++removed >= managerFiles) {
        return managerSleep;
      }
    }
    long sleep =
        queue.isEmpty()
            ? LONGEST_SLEEP
            : Math.min(LONGEST_SLEEP, firstInactive() - second * SECOND);
    while (!queue.isEmpty() && (bytes >= maxBytes || queue.count() >= watermark)) {
      evictOldest();
      if (++removed >= managerFiles) {
        return managerSleep;
      }
    }
    return sleep;
  }

  /** When the oldest key turns inactive. */
  long firstInactive() {
    return queue.isEmpty() ? Long.MAX_VALUE : files.note(queue.oldest()) * SECOND;
  }

  /** The loader's turn: it queues every file anew, in the order of their hashed names. */
  void load(long now, SplittableRandom random) {
    int[] keys =
        IntStream.iterate(queue.oldest(), key -> key != ObjectList.NONE, queue::newerThan)
            .filter(files::has)
            .toArray();
    for (int left = keys.length; left > 0; left--) {
      int drawn = random.nextInt(left);
      use(keys[drawn], Math.floorDiv(now, SECOND));
      keys[drawn] = keys[left - 1];
    }
  }

  long evictions() {
    return evictions;
  }
}
