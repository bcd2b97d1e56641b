package org.cachesim.spi;

/**
 * Decides which objects a cache keeps. The engine owns residency, bytes and counters, and calls one
 * instance from one thread, in this order:
 *
 * <pre>
 * onRequest
 * resident:              onHit
 * larger than the cache: nothing more
 * otherwise:             admit, and if so (victim, onEvict) until it fits, then onInsert
 * </pre>
 *
 * <p>A prefetch takes the last path, with no {@code onRequest}. Between two requests, a copy may
 * also leave through {@link #onRemove}.
 */
public interface Policy {
  /**
   * Hears of every request first, hit or miss, even one for an object that can never enter.
   *
   * @param request the request
   */
  default void onRequest(Request request) {}

  /**
   * Hears of a request for a resident object. An expired copy, which the engine counts as a miss
   * and fetches anew in place, comes here too.
   *
   * @param request the request
   */
  void onHit(Request request);

  /**
   * Says whether a missing object may enter. Nothing has been evicted for it yet.
   *
   * @param request the request
   * @return false to leave the cache as it is
   */
  default boolean admit(Request request) {
    return true;
  }

  /**
   * Names the object that should leave next. It has not left until {@link #onEvict} says so: an
   * admission add-on may look at it and then turn the newcomer away.
   *
   * @param request the request that needs the room
   * @return the id of a resident object
   */
  int victim(Request request);

  /**
   * Hears that the object last named by {@link #victim} has left.
   *
   * @param object its id
   */
  void onEvict(int object);

  /**
   * Hears that a resident object has left without being the victim: it was purged, lay idle too
   * long, or is about to be replaced by a copy of another size. {@link Cache#sizeOf} still gives
   * the size that it had. Only a policy whose provider {@link PolicyProvider#hearsRemovals} is run
   * where that can happen.
   *
   * @param object its id
   */
  default void onRemove(int object) {}

  /**
   * Hears that an object has entered, after the evictions that made room for it.
   *
   * @param request the request or prefetch that brought it
   */
  void onInsert(Request request);
}
