package org.cachesim.internal.simulation.network;

import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.support.file.Scratch;
import org.jspecify.annotations.Nullable;

/** A parent that is the model of a server. */
final class ServerParent implements Parent {
  private final HttpCache cache;
  private final Births births;
  private final Upstream origin = this::fetched;

  /** The edge's fetch, until it has been given a copy's age. */
  private @Nullable Fetch undated;

  ServerParent(HttpCache cache, boolean agesMatter, Scratch scratch) {
    this.cache = cache;
    births = new Births(cache.keys(), agesMatter, scratch);
  }

  @Override
  public void answer(Call call, long trigger, Fetch fetch, Served served) {
    undated = fetch;
    call.fetchFrom(origin);
    cache.serve(call, served);
    if (served.hit) {
      date(served.copy);
    }
  }

  private void fetched(Fetch own) {
    if (own.purpose == Fetch.Purpose.BEHIND) {
      // The edge gets the stale copy, and not this new one.
      date(own.key);
    }
    if (own.key != Fetch.NO_KEY) {
      births.note(own.key, own);
    }
  }

  private void date(int copy) {
    if (undated != null) {
      births.passOn(copy, undated);
      undated = null;
    }
  }

  @Override
  public void purge(int object) {
    cache.purge(object);
  }

  @Override
  public long evictions() {
    return cache.evictions();
  }
}
