package org.cachesim.internal.trace;

/** The columns of a trace, each with one element a request. */
public enum Field {
  /** The object's id. */
  OBJECT(Integer.BYTES),
  /** The logged bytes. */
  BYTES(Long.BYTES),
  /** The logged time, in microseconds. */
  TIME(Long.BYTES),
  /** The user's id: one for each client address and user agent. */
  USER(Integer.BYTES),
  /** The logged duration, in milliseconds. */
  DURATION(Integer.BYTES),
  /** The duration or, for a logged hit, that of the object's last logged miss if there is one. */
  FETCH(Integer.BYTES),
  /** The ordinal of the content type. */
  TYPE(Byte.BYTES),
  /** The id of the referring object, or one of the two constants in {@link Trace}. */
  REFERRER(Integer.BYTES),
  /** The ordinal of the {@link Logged} outcome. */
  LOGGED(Byte.BYTES),
  /** The object's size as of this request, where that can change. */
  SIZE(Long.BYTES),
  /** The method, the status and more, packed by {@link Exchange}. */
  EXCHANGE(Integer.BYTES),
  /** The first byte of a range, counted from 1; or 0. In a draft, minus the length of a suffix. */
  FIRST_BYTE(Long.BYTES),
  /** The last byte of a range, counted from 1; or 0. */
  LAST_BYTE(Long.BYTES),
  /**
   * The seconds for which the origin says that the response is fresh, plus 1; 0 if it does not say,
   * and -1 if it forbids storing.
   */
  LIFETIME(Integer.BYTES),
  /** Likewise, the seconds of its {@code stale-while-revalidate}. */
  GRACE(Integer.BYTES),
  /** The place of its cache among {@link Trace#edges}. */
  EDGE(Integer.BYTES),
  /** A hash of the client's address. */
  CLIENT(Integer.BYTES);

  private final int width;

  Field(int width) {
    this.width = width;
  }

  /** The bytes of one element. */
  public int width() {
    return width;
  }
}
