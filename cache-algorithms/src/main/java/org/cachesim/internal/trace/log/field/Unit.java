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
  DECIMAL(0);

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
