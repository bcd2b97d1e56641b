package org.cachesim.spi;

/**
 * The request being served. The engine reuses one instance, so copy out what you want to keep.
 *
 * <p>For a prefetch, {@link #index}, {@link #timeMicros} and {@link #user} are those of the request
 * that set it off; the rest describes the prefetched object, as of its own last request.
 */
public interface Request {
  /**
   * {@return the position in the trace, from 0} Under {@code filter=http} it counts what policies
   * hear of: each slice, and no request that cannot be stored.
   */
  long index();

  /** {@return the object's id} Ids are dense, and count from 0 in order of first appearance. */
  int object();

  /**
   * {@return the bytes that the object takes up in the cache, at least 1} By default that is the
   * most that the whole log has for it. So a size above all of its {@link #bytes} so far gives away
   * that it will return. No real cache knows that, and a fair policy does not compare the two.
   */
  long size();

  /** {@return the bytes logged for this request, at most {@link #size}} */
  long bytes();

  /** {@return the logged time} It never falls; a trace without times counts a second a request. */
  long timeMicros();

  /** {@return the user's id, dense like an object's} All are user 0 where the log names none. */
  int user();

  /** {@return the kind of response} */
  ContentType type();

  /** {@return how long a fetch from the origin takes, or 0 where the log has no durations} */
  int fetchMillis();

  /** {@return whether a prefetcher asked for the object, and not a user} */
  boolean isPrefetch();
}
