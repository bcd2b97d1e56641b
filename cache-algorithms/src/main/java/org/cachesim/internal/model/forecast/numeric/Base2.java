package org.cachesim.internal.model.forecast.numeric;

/** Rough logarithms and powers, from a float's bits: fast, and the same on every machine. */
public final class Base2 {
  /** The steps into which {@link #level} divides a doubling. */
  public static final int LEVELS_PER_DOUBLING = 8;

  private static final int FRACTION_BITS = 23;
  private static final int BIAS = 127;
  private static final int ONE = BIAS << FRACTION_BITS;

  /** The leading bits of a fraction by which the tables are looked up. */
  private static final int TABLE_BITS = 8;

  private static final int ENTRIES = 1 << TABLE_BITS;
  private static final int[] POWER_FRACTIONS = new int[ENTRIES];
  private static final byte[] LEVELS = new byte[ENTRIES];

  /** Adding this rounds a float to a whole number, which its last bits then hold. */
  private static final float ROUNDER = 0x1.8p23f;

  static {
    for (int i = 0; i < ENTRIES; i++) {
      POWER_FRACTIONS[i] = Float.floatToIntBits((float) StrictMath.pow(2, (double) i / ENTRIES));
      double log = StrictMath.log(1 + (i + 0.5) / ENTRIES) / StrictMath.log(2);
      LEVELS[i] = (byte) Math.round(LEVELS_PER_DOUBLING * log);
    }
  }

  private Base2() {}

  /** The logarithm of a positive number: exact at powers of two, and a straight line between. */
  public static float log(float x) {
    return (Float.floatToRawIntBits(x) - ONE) * 0x1p-23f;
  }

  /** Two to a power below 64, within 0.14%. A power below -40 counts as that. */
  public static float power(float exponent) {
    int steps = round(ENTRIES * (exponent < -40 ? -40 : exponent));
    return Float.intBitsToFloat(
        POWER_FRACTIONS[steps & (ENTRIES - 1)] + (steps >> TABLE_BITS << FRACTION_BITS));
  }

  /** The logarithm of a positive number in whole steps of 9%, so that a product becomes a sum. */
  public static int level(float x) {
    int bits = Float.floatToRawIntBits(x);
    return LEVELS_PER_DOUBLING * ((bits >> FRACTION_BITS) - BIAS)
        + LEVELS[bits >> (FRACTION_BITS - TABLE_BITS) & (ENTRIES - 1)];
  }

  /** The nearest whole number, up to four million either way. A cast costs more. */
  public static int round(float x) {
    return Float.floatToRawIntBits(x + ROUNDER) - Float.floatToRawIntBits(ROUNDER);
  }

  /** The lesser of two numbers that are not negative, with no branch and no care for NaN. */
  public static float least(float a, float b) {
    return Float.intBitsToFloat(Math.min(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
  }

  /** The greater, likewise. */
  public static float most(float a, float b) {
    return Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
  }
}
