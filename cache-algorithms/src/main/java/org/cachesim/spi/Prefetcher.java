package org.cachesim.spi;

/** Names objects to fetch before they are asked for. One instance serves one cache and thread. */
public interface Prefetcher {
  /**
   * Hears of every request once it is served, those of the training part too.
   *
   * @param request the request
   */
  default void onRequest(Request request) {}

  /**
   * Predicts what follows a measured request. Called after {@link #onRequest}.
   *
   * @param request the request just served, hit or miss
   * @param round takes the predictions, the likeliest first
   */
  void predict(Request request, Round round);

  /** The prefetches that one request sets off. */
  interface Round {
    /**
     * Fetches an object, unless it is resident or larger than the cache. The policy may still
     * decline it, in which case its bytes are wasted.
     *
     * @param object the id of an object that has been requested before
     * @return false once the round is over, because it has evicted one of its own objects or the
     *     one just asked for; further calls do nothing
     */
    boolean fetch(int object);
  }
}
