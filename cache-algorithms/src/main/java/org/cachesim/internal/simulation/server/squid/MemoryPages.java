package org.cachesim.internal.simulation.server.squid;

import java.util.function.IntConsumer;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.server.CopyTable;
import org.cachesim.spi.Options;

/**
 * Squid's memory cache. When it is full, it evicts at most once a second, and only enough for one
 * write. Every other newcomer is written over the limit, and thrown away when its request ends.
 */
final class MemoryPages {
  static final int PAGE = 4096;

  /** The most that comes from the origin at once. */
  static final int NETWORK_WRITE = 64 << 10;

  /** A page with its bookkeeping. */
  private static final int PAGE_COST = 4136;

  /** Squid's icons take these before the first request. */
  private static final int PAGES_AT_START = 55;

  private final Replacement policy;
  private final ObjectSet residents;
  private final LatestEnds ends = new LatestEnds();
  private final CopyTable copies;
  private final IntConsumer onEvict;
  private final long mostPages;
  private final long largest;
  private long used = PAGES_AT_START;
  private long lastPass = Long.MIN_VALUE;

  MemoryPages(Options options, long bytes, int keys, CopyTable copies, IntConsumer onEvict) {
    this.copies = copies;
    this.onEvict = onEvict;
    policy = Replacement.of(options.get(Squid.MEMORY_POLICY), bytes == 0 ? 0 : keys);
    residents = new ObjectSet(keys);
    mostPages = bytes / PAGE_COST;
    largest = Math.min(bytes, options.get(Squid.LARGEST_IN_MEMORY));
  }

  private static long pages(long bytes) {
    return (bytes + PAGE - 1) / PAGE;
  }

  boolean contains(int key) {
    return residents.contains(key);
  }

  boolean isTooLarge(long bytes) {
    return bytes > largest;
  }

  /**
   * Writes a header and then a body in pieces, and tells whether the whole can then stay.
   *
   * @param since from when other requests ended while this one was in transit
   */
  boolean receive(long header, long body, int piece, long second, long since) {
    boolean tooLarge = isTooLarge(header + body);
    write(0, 1, second);
    // What is too large to stay is let go as it is sent, so its third piece is like its second.
    long end = tooLarge ? Math.min(body, 2L * piece) : body;
    boolean tight = used + pages(header + end) + pages(piece) > mostPages;
    for (long done = 0; tight && done < end && lastPass != second; done += piece) {
      write(pages(header + done), pages(Math.min(piece, body - done)), second);
    }
    if (tight) {
      crowdOut(pages(header + (tooLarge ? Math.min(body, piece) : body)), since);
    }
    return !tooLarge && used + pages(header + body) <= mostPages;
  }

  /**
   * A request that ends while another's pages are over the limit loses its copy, even after a hit.
   */
  private void crowdOut(long inTransit, long since) {
    for (int back = ends.since(since); back > 0 && used + inTransit > mostPages; back--) {
      if (residents.contains(ends.key(back))) {
        evict(ends.key(back));
      }
    }
  }

  private void evict(int key) {
    remove(key);
    onEvict.accept(key);
  }

  /** Makes room for a write beside the pages in transit, unless a pass has run in this second. */
  void write(long inTransit, long pages, long second) {
    if (used + inTransit + pages <= mostPages || lastPass == second) {
      return;
    }
    lastPass = second;
    for (int victim;
        used + inTransit + pages > mostPages && (victim = policy.victim()) != ObjectList.NONE; ) {
      evict(victim);
    }
  }

  void add(int key, long fileBytes, Call call) {
    ends.add(key, call.timeMicros());
    residents.add(key);
    used += pages(copies.room(key));
    policy.add(key, copies.note(key), fileBytes, call.second());
  }

  void hit(int key, long fileBytes, Call call) {
    ends.add(key, call.timeMicros());
    policy.hit(key, copies.note(key), fileBytes, call.second());
  }

  /** Removes a copy, if it is here. */
  void remove(int key) {
    if (residents.contains(key)) {
      residents.remove(key);
      used -= pages(copies.room(key));
      policy.remove(key);
    }
  }
}
