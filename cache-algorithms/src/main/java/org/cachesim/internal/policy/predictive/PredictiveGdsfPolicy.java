package org.cachesim.internal.policy.predictive;

import java.util.function.Function;
import java.util.function.IntConsumer;
import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.policy.structure.KeyHeap;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * GDSF that counts expected requests beside past ones. The key is L + (F + W + I) * C / S, equation
 * 17 of Huang and others, "Mining Web Logs with PLSA Based Prediction Model to Improve Web Caching
 * Performance". Without I it is {@code ngram-gdsf}, after Yang, Zhang and Li, "Mining Web Logs for
 * Prediction Models in WWW Caching and Prefetching".
 *
 * <p>The paper leaves open when keys change. Here a resident object's key follows W + I, with L and
 * C as of its last request. A key can thus drop below L, and L does not follow it down.
 *
 * <p>W + I changes for many objects at each request, and few of them are about to leave. So the
 * heap has keys without it, which are never too high. Only an object that comes up as the lowest is
 * raised to its true key, and it drops back as soon as that falls.
 */
final class PredictiveGdsfPolicy implements Policy, Preloading {
  private static final int INFLATION = 0;
  private static final int COST = 1;
  private static final int FIELDS = 2;

  private final Cache cache;
  private final Cost cost;
  private final ExpectedRequests expected;
  private final KeyHeap heap;

  /** Each object's fields as of its last request, side by side. */
  private final double[] last;

  private final ObjectSet raised;
  private double inflation;

  PredictiveGdsfPolicy(Cache cache, Cost cost, Function<IntConsumer, ExpectedRequests> expected) {
    this.cache = cache;
    this.cost = cost;
    heap = new KeyHeap(cache.objects());
    last = new double[Math.multiplyExact(FIELDS, cache.objects())];
    raised = new ObjectSet(cache.objects());
    this.expected = expected.apply(this::dropBack);
  }

  @Override
  public int preload(int object) {
    return heap.preload(object) + (int) last[FIELDS * object];
  }

  @Override
  public void onRequest(Request request) {
    expected.advance(request.index());
  }

  @Override
  public void onHit(Request request) {
    note(request, heap.weight(request.object()) + 1);
    raised.remove(request.object());
    heap.touch(request.object(), key(request.object(), 0));
  }

  @Override
  public int victim(Request request) {
    while (true) {
      int lowest = heap.lowest();
      double key = key(lowest, expected.of(lowest));
      if (key <= heap.key(lowest)) {
        return lowest;
      }
      heap.rekey(lowest, key);
      raised.add(lowest);
    }
  }

  @Override
  public void onEvict(int object) {
    inflation = Math.max(inflation, heap.key(object));
    onRemove(object);
  }

  @Override
  public void onRemove(int object) {
    raised.remove(object);
    heap.remove(object);
  }

  @Override
  public void onInsert(Request request) {
    note(request, 1);
    heap.add(request.object(), key(request.object(), 0));
  }

  private void note(Request request, double frequency) {
    heap.setWeight(request.object(), frequency);
    last[FIELDS * request.object() + INFLATION] = inflation;
    last[FIELDS * request.object() + COST] = cost.of(request);
  }

  private void dropBack(int object) {
    if (raised.contains(object)) {
      raised.remove(object);
      heap.rekey(object, key(object, 0));
    }
  }

  private double key(int object, double expectedRequests) {
    double requests = heap.weight(object) + expectedRequests;
    return last[FIELDS * object + INFLATION]
        + requests * last[FIELDS * object + COST] / cache.sizeOf(object);
  }
}
