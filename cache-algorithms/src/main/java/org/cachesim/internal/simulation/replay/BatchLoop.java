package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.policy.batch.BatchCache;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/** Feeds a {@link BatchCache} from copies of the trace's columns, and keeps the accounts. */
final class BatchLoop implements Playback {
  private static final int BATCH = 512;

  private final Trace trace;
  private final BatchCache cache;
  private final int[] objects = new int[BATCH];
  private final long[] logged = new long[BATCH];
  private final long[] sizes;
  private final int[] fetchMillis = new int[BATCH];
  private final byte[] outcomes = new byte[BATCH];
  private final boolean timed;
  private long position;
  private long hits;
  private long bytes;
  private long hitBytes;
  private long fetchMicros;
  private long savedMicros;

  /** Takes whether every request has logged its object's whole size, which saves looking it up. */
  BatchLoop(Trace trace, boolean loggedWhole, BatchCache cache) {
    this.trace = trace;
    this.cache = cache;
    sizes = loggedWhole ? logged : new long[BATCH];
    timed = trace.has(Field.DURATION) || trace.has(Field.FETCH);
  }

  @Override
  public boolean serveNext() {
    long before = hits;
    serveUntil(position + 1);
    return hits > before;
  }

  @Override
  public void serveNext(Served outcome) {
    int slot = (int) (position % BATCH);
    outcome.hit = serveNext();
    outcome.hitBytes = outcome.hit ? logged[slot] : 0;
    outcome.fetchedBytes = logged[slot] - outcome.hitBytes;
    outcome.savedMicros = outcome.hit ? 1000L * fetchMillis[slot] : 0;
  }

  @Override
  public void serveUntil(long end) {
    while (position < end) {
      int from = (int) (position % BATCH);
      int to = (int) Math.min(BATCH, from + end - position);
      if (from == 0) {
        read((int) Math.min(BATCH, trace.requests() - position));
      }
      cache.serve(objects, sizes, outcomes, from, to);
      addBytes(from, to);
      if (timed) {
        addTimes(from, to);
      }
      position += to - from;
    }
  }

  private void read(int count) {
    trace.objects(position, objects, count);
    trace.bytes(position, logged, count);
    trace.fetchMillis(position, fetchMillis, count);
    if (sizes != logged) {
      trace.sizes(objects, sizes, count);
    }
  }

  private void addBytes(int from, int to) {
    int count = 0;
    long all = 0;
    long saved = 0;
    for (int i = from; i < to; i++) {
      count += outcomes[i];
      all += logged[i];
      saved += logged[i] & -outcomes[i];
    }
    hits += count;
    bytes += all;
    hitBytes += saved;
  }

  private void addTimes(int from, int to) {
    long all = 0;
    long saved = 0;
    for (int i = from; i < to; i++) {
      all += fetchMillis[i];
      saved += fetchMillis[i] & -outcomes[i];
    }
    fetchMicros += 1000 * all;
    savedMicros += 1000 * saved;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public Counts counts() {
    return new Counts(
        position,
        hits,
        bytes,
        hitBytes,
        bytes - hitBytes,
        cache.evictions(),
        fetchMicros,
        savedMicros,
        null);
  }
}
