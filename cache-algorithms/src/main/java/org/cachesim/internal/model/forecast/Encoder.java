package org.cachesim.internal.model.forecast;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.cachesim.internal.model.forecast.numeric.Base2;

/**
 * Turns a row's hazards into a forecast as caches read it: three words, with a byte for each bin's
 * {@linkplain HitRates rate}, the first in the lowest bits, and at the end a byte of marks.
 */
final class Encoder {
  static final int WORDS = 3;

  /** In the byte of marks: the object's past was remembered. */
  static final int REMEMBERED = 0x80;

  /** The other bits hold the weight of {@link Caution}'s rules, up to 1, in so many steps. */
  static final int DOUBT = 0x7f;

  private final HitRates rates = new HitRates();
  private final byte[] bytes = new byte[WORDS * Long.BYTES];
  private final ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);

  void encode(Row row) {
    Caution.apply(row);
    rates.find(row.hazards, bytes);
    int doubt = Base2.round(DOUBT * Base2.least(1, row.steadyWeight + row.asBeforeWeight));
    bytes[Bins.COUNT] = (byte) (doubt | (row.count > 1 ? REMEMBERED : 0));
  }

  /** A word of the last forecast. */
  long word(int word) {
    return words.getLong(word * Long.BYTES);
  }
}
