package org.cachesim.internal.trace.log.field;

import java.util.List;

/** How a field's value is to be read, where the value does not show it. */
public enum Unit {
  UNKNOWN(0),
  S(0),
  MS(3),
  US(6),
  NS(9),
  /** A date with the day before the month. */
  DMY(0),
  /** A date with the month before the day. */
  MDY(0),
  /** A size such as {@code 512.000}, whose point does not part thousands. */
  DECIMAL(0),
  /** A size that includes the response's headers. */
  GROSS(0),
  /** A range that only the filter {@code http} reads. */
  HEADER(0),
  /** A client's address with its port. */
  PORT(0),
  /** A verdict that is a hit only if it says so: the {@code Cache-Status} header. */
  STATUS_HEADER(0),
  /** A verdict that is left out for a miss. */
  FLAG(0),
  /** The server to which HAProxy sent a request, which for a hit is its cache. */
  SERVER(0),
  /** One of Fastly's servers, whose name ends in that of the location whose cache it shares. */
  POP(0),
  /** HAProxy's request line, which under HTTP/2 repeats the host. */
  TARGET(0),
  /** An operation of CacheLib's. */
  OPERATION(0);

  private final int digits;

  Unit(int digits) {
    this.digits = digits;
  }

  /** The power of ten that makes a second. */
  int digits() {
    return digits;
  }

  static Unit ofDigits(int digits) {
    return List.of(S, MS, US, NS).get(digits / 3);
  }
}
