package org.cachesim.internal.policy;

import java.util.function.ToDoubleFunction;
import org.cachesim.internal.policy.structure.KeyHeap;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Evicts the object with the lowest key: the frame of LFU and of the Greedy-Dual family. A key is
 * worked out when an object enters, after the evictions, and again at each hit.
 */
public final class KeyedPolicy implements Policy, Preloading {
  /** The formula. */
  public interface Key {
    /**
     * Works out a key.
     *
     * @param l the inflation L: the last victim's key, or 0
     * @param f the sum of the object's weights since it entered; by default, its requests
     */
    double of(double l, double f, Request request);
  }

  private final KeyHeap heap;
  private final ToDoubleFunction<Request> weight;
  private final Key key;
  private double inflation;

  public KeyedPolicy(Cache cache, Key key) {
    this(cache, request -> 1, key);
  }

  public KeyedPolicy(Cache cache, ToDoubleFunction<Request> weight, Key key) {
    this.heap = new KeyHeap(cache.objects(), victim -> (int) cache.sizeOf(victim));
    this.weight = weight;
    this.key = key;
  }

  @Override
  public int preload(int object) {
    return heap.preload(object);
  }

  @Override
  public void onHit(Request request) {
    double sum = heap.weight(request.object()) + weight.applyAsDouble(request);
    heap.setWeight(request.object(), sum);
    heap.touch(request.object(), key.of(inflation, sum, request));
  }

  @Override
  public int victim(Request request) {
    return heap.lowest();
  }

  @Override
  public void onEvict(int object) {
    inflation = heap.key(object);
    heap.remove(object);
  }

  @Override
  public void onRemove(int object) {
    heap.remove(object);
  }

  @Override
  public void onInsert(Request request) {
    double sum = weight.applyAsDouble(request);
    heap.setWeight(request.object(), sum);
    heap.add(request.object(), key.of(inflation, sum, request));
  }
}
