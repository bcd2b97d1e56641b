package org.cachesim.internal.policy.ideal;

import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Evicts the object whose next hit would cost the most: its size times the requests until then. */
final class BeladySizePolicy implements Policy {
  private final NextRequests future;
  private final double[] nextRequest;
  private final WaitTournament residents;

  BeladySizePolicy(Cache cache, NextRequests future) {
    this.future = future;
    nextRequest = new double[cache.objects()];
    residents = new WaitTournament(cache.objects());
  }

  @Override
  public void onRequest(Request request) {
    nextRequest[request.object()] = future.after(request);
  }

  @Override
  public void onHit(Request request) {
    residents.postpone(request.object(), nextRequest[request.object()]);
  }

  @Override
  public int victim(Request request) {
    return residents.costliest(request.index());
  }

  @Override
  public void onEvict(int object) {
    residents.remove(object);
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    residents.add(request.object(), request.size(), nextRequest[request.object()]);
  }
}
