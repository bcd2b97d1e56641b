package org.cachesim.internal.simulation.http;

/**
 * A cache that is asked in HTTP's terms. Its clock is the requests' time, and it allocates nothing
 * for one.
 */
public interface HttpCache extends Holdings {
  /** Serves the next request, and says in {@code served} how. */
  void serve(Call call, Served served);

  /** Removes all that it has of an object. */
  void purge(int object);

  long evictions();
}
