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
  private final Upstream origin = new FromOrigin();

  /** The edge's fetch, until it has been given a copy's age. */
  private @Nullable Fetch undated;

  /** The last copy that came from the origin while the request being served waited. */
  private int awaited = Fetch.NO_KEY;

  ServerParent(HttpCache cache, boolean agesMatter, Scratch scratch) {
    this.cache = cache;
    births = new Births(cache.keys(), agesMatter, scratch);
  }

  @Override
  public boolean answer(Call call, long trigger, Fetch fetch, Served served) {
    int before = awaited;
    undated = fetch;
    call.fetchFrom(origin);
    cache.serve(call, served);
    if (served.hit) {
      date(served.copy);
    }
    return served.hit && served.copy != before;
  }

  @Override
  public void endRequest() {
    awaited = Fetch.NO_KEY;
  }

  private final class FromOrigin implements Upstream {
    @Override
    public void answer(Fetch own) {
      if (own.purpose == Fetch.Purpose.BEHIND) {
        // The edge gets the stale copy, and not this new one.
        if (undated != null) {
          undated.stale = true;
        }
        date(own.key);
      } else if (own.form != Fetch.Form.CONDITIONAL) {
        awaited = own.key;
      }
    }

    @Override
    public void kept(Fetch own, long freshUntil) {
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
