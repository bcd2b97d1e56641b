package org.cachesim.internal.trace;

/** What HTTP says of a request and its response, packed into an int. */
public final class Exchange {
  public static final int OK = 200;
  public static final int PARTIAL = 206;
  public static final int NOT_MODIFIED = 304;

  /** The method, if it is not GET. */
  public static final int HEAD = 1 << 10;

  public static final int PURGE = 1 << 11;

  /** The real cache passed it on, or the log has cut off its query. */
  public static final int PASSED = 1 << 12;

  public static final int BROKEN_OFF = 1 << 13;

  /** Its size comes from logged bytes that include the headers. */
  public static final int GROSS = 1 << 14;

  /** The real cache had a copy, and logged that it had expired. */
  public static final int EXPIRED = 1 << 15;

  /** The bits of the method and the status. */
  public static final int REQUEST = PASSED - 1;

  private static final int HEADER_SHIFT = 16;
  private static final int LARGEST_HEADER = 0xffff;

  private Exchange() {}

  /** The bits that hold the size of the response's headers. */
  public static int ofHeaderBytes(long bytes) {
    return (int) Math.max(0, Math.min(LARGEST_HEADER, bytes)) << HEADER_SHIFT;
  }

  /** The size of the headers that were sent, or 0 if the log does not show it. */
  public static int headerBytes(int exchange) {
    return exchange >>> HEADER_SHIFT;
  }

  /** The same as a GET with this status. */
  public static int asGet(int exchange, int status, boolean brokenOff) {
    return (exchange & ~(REQUEST | BROKEN_OFF)) | status | (brokenOff ? BROKEN_OFF : 0);
  }

  public static int status(int exchange) {
    return exchange & (HEAD - 1);
  }

  public static boolean is(int exchange, int flag) {
    return (exchange & flag) != 0;
  }

  public static boolean isBrokenOff(int exchange) {
    return is(exchange, BROKEN_OFF);
  }

  /** Whether the origin would answer a plain GET with 200. */
  public static boolean isSuccess(int exchange) {
    int status = status(exchange);
    return status == OK || status == PARTIAL || status == NOT_MODIFIED;
  }

  /** Whether its status is one that any cache may store. */
  public static boolean hasStorableStatus(int exchange) {
    return isSuccess(exchange) || status(exchange) == 301 || status(exchange) == 308;
  }
}
