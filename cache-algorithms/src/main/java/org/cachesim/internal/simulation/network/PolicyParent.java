package org.cachesim.internal.simulation.network;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.cachesim.internal.simulation.core.BrokenContract;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.GrowingLookups;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Ids;
import org.cachesim.internal.trace.PurgeList;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A parent that runs a policy. It writes what reaches it into a trace of its own, and feeds that to
 * an engine like any single cache's. Until it has an engine it only writes, and misses.
 */
final class PolicyParent implements Parent {
  private static final int NOTHING = -1;

  private final String name;
  private final GrowingLookups lookups;
  private final Trace written;
  private final long firstMeasured;
  private final Births births;
  private final PurgeList removals;
  private final IntConsumer remove = this::remove;
  private @Nullable Engine engine;
  private @Nullable Supplier<Engine> successor;
  private long trainingLookups;
  private long evictionsOffset;

  /** The object that it last served, while more of its slices may be asked for. */
  private int unfinished = NOTHING;

  /** Takes the index of the log's first measured request. */
  PolicyParent(
      String name,
      GrowingLookups lookups,
      long firstMeasured,
      boolean agesMatter,
      Scratch scratch) {
    this.name = name;
    this.lookups = lookups;
    this.firstMeasured = firstMeasured;
    written = lookups.growing();
    births = new Births(written.objects(), agesMatter, scratch);
    removals = new PurgeList(scratch);
  }

  /** Serves with this engine, which stands before the first lookup. */
  void runOn(Engine started) {
    engine = started;
    started.fetchFrom(
        new Upstream() {
          @Override
          public void answer(Fetch own) {}

          @Override
          public void kept(Fetch own, long freshUntil) {
            births.note(own.key, own);
          }
        });
  }

  /**
   * At the first measured request, changes to another engine, which is first warmed with all that
   * has reached this parent.
   */
  void changeAfterTraining(Supplier<Engine> trained) {
    successor = trained;
  }

  /** How many lookups the training part has made so far. */
  long trainingLookups() {
    return trainingLookups;
  }

  @Override
  public boolean answer(Call call, long trigger, Fetch fetch, Served served) {
    served.set(call, false, call.bytes());
    if (!call.isStorable()) {
      return false;
    }
    if (call.object() != unfinished) {
      endRequest();
    }
    long first = lookups.rows();
    if (lookups.add(call, trigger)) {
      removeSlices(first, call.object());
    }
    if (trigger < firstMeasured) {
      trainingLookups = lookups.rows();
    }
    try {
      if (trigger >= firstMeasured && successor != null) {
        change(successor.get());
      }
      if (engine != null) {
        serve(engine, call, served);
        unfinished = call.object();
      }
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      throw fault(e);
    }
    if (served.hit) {
      births.passOn(written.object(first), fetch);
    }
    return served.hit;
  }

  /** As in a single cache, no prefetch comes between the slices of one request. */
  @Override
  public void endRequest() {
    if (engine != null && unfinished != NOTHING) {
      unfinished = NOTHING;
      try {
        engine.endRequest();
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
        throw fault(e);
      }
    }
  }

  private BrokenContract fault(Throwable e) {
    return new BrokenContract("has the parent " + name + ", which " + Replay.fault(e), null, e);
  }

  private void serve(Engine running, Call call, Served served) {
    // Only the filter http tells a fetch from the bytes that were logged for it.
    boolean whole = written.has(Field.EXCHANGE) && !call.isBrokenOff();
    long saved = running.savedMicros();
    served.hit = true;
    served.fetchedBytes = 0;
    for (long at = running.position(), end = lookups.rows(); at < end; at++) {
      if (!running.serveNextPart()) {
        served.hit = false;
        served.fetchedBytes += whole ? written.sizeAt(at) : written.bytes(at);
      }
    }
    served.savedMicros = running.savedMicros() - saved;
  }

  private void change(Engine trained) {
    long before = evictions();
    successor = null;
    runOn(trained);
    Purges past = removals.soFar();
    for (long removal = 0; removal < past.count(); removal++) {
      trained.serveUntil(past.before(removal));
      lookups.forEachSlice(past.object(removal), remove);
    }
    trained.serveUntil(trainingLookups);
    evictionsOffset = before - trained.counts().evictions();
  }

  @Override
  public void purge(int object) {
    lookups.purge(object);
    removeSlices(lookups.rows(), object);
  }

  private void removeSlices(long beforeLookup, int object) {
    if (successor != null) {
      removals.add(beforeLookup, object);
    }
    lookups.forEachSlice(object, remove);
  }

  private void remove(int slice) {
    if (engine != null) {
      engine.remove(slice);
    }
  }

  @Override
  public long evictions() {
    return engine == null ? 0 : evictionsOffset + engine.counts().evictions();
  }

  @Override
  public Counts.@Nullable Prefetch prefetches() {
    return engine == null ? null : engine.counts().prefetch();
  }

  @Override
  public int preload(int object) {
    int id = lookups.idOfFirstSlice(object);
    return id == Ids.UNKNOWN || engine == null ? 0 : engine.preload(id);
  }
}
