package org.cachesim.spi;

/** A live, read-only view of the cache that a policy or a prefetcher works for. */
public interface Cache {
  /** {@return the size of the cache in bytes} */
  long capacity();

  /** {@return the bytes that resident objects take up now} */
  long usedBytes();

  /** {@return the length for an array that is indexed by object id} */
  int objects();

  /**
   * {@return whether an object is resident now}
   *
   * @param object an object's id
   */
  boolean contains(int object);

  /**
   * {@return the bytes that an object takes up when it is resident} Mind the caveat of {@link
   * Request#size}. Under {@code sizeChange=refetch} it may change while the object is not resident,
   * and is 0 before its first request.
   *
   * @param object an object's id
   */
  long sizeOf(int object);

  /** {@return the experiment's seed} Draw all randomness from it, so that runs repeat. */
  long seed();
}
