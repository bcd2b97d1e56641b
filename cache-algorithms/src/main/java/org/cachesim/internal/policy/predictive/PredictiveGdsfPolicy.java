package org.cachesim.internal.policy.predictive;

import java.util.function.IntConsumer;
import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.policy.structure.KeyHeap;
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
 */
final class PredictiveGdsfPolicy implements Policy {
  private final Cache cache;
  private final Cost cost;
  private final ExpectedRequests expected;
  private final KeyHeap heap;
  private final double[] lastInflation;
  private final double[] lastCost;
  private final IntConsumer follow = this::follow;
  private double inflation;

  PredictiveGdsfPolicy(Cache cache, Cost cost, ExpectedRequests expected) {
    this.cache = cache;
    this.cost = cost;
    this.expected = expected;
    heap = new KeyHeap(cache.objects());
    lastInflation = new double[cache.objects()];
    lastCost = new double[cache.objects()];
  }

  @Override
  public void onRequest(Request request) {
    expected.advance(request.index(), follow);
  }

  @Override
  public void onHit(Request request) {
    note(request, heap.weight(request.object()) + 1);
    heap.touch(request.object(), key(request.object()));
  }

  @Override
  public int victim(Request request) {
    return heap.lowest();
  }

  @Override
  public void onEvict(int object) {
    inflation = Math.max(inflation, heap.key(object));
    heap.remove(object);
  }

  @Override
  public void onRemove(int object) {
    heap.remove(object);
  }

  @Override
  public void onInsert(Request request) {
    note(request, 1);
    heap.add(request.object(), key(request.object()));
  }

  private void note(Request request, double frequency) {
    heap.setWeight(request.object(), frequency);
    lastInflation[request.object()] = inflation;
    lastCost[request.object()] = cost.of(request);
  }

  private void follow(int object) {
    if (cache.contains(object)) {
      heap.rekey(object, key(object));
    }
  }

  private double key(int object) {
    double requests = heap.weight(object) + expected.of(object);
    return lastInflation[object] + requests * lastCost[object] / cache.sizeOf(object);
  }
}
