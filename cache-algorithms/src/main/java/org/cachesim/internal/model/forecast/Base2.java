package org.cachesim.internal.model.forecast;

/** Logarithms and powers as cubic polynomials: fast, and the same on every JDK and processor. */
public final class Base2 {
  /** The steps into which {@link #level} divides a doubling. */
  public static final int LEVELS_PER_DOUBLING = 8;

  private static final int FRACTION_BITS = 23;
  private static final int BIAS = 127;
  private static final int ONE = BIAS << FRACTION_BITS;

  private Base2() {}

  /** The logarithm of a positive number, within 0.002. */
  static float log(float x) {
    int bits = Float.floatToRawIntBits(x);
    float f = Float.intBitsToFloat((bits & ((1 << FRACTION_BITS) - 1)) | ONE) - 1;
    return (bits >> FRACTION_BITS) - BIAS + f * (1.4208645f + f * (-0.5772507f + f * 0.1563862f));
  }

  /** Two to a power below 64, within 0.02%. A power below -40 counts as that. */
  static float power(float exponent) {
    float x = exponent < -40 ? -40 : exponent;
    int whole = (int) (x + 64) - 64;
    float f = x - whole;
    return Float.intBitsToFloat((whole + BIAS) << FRACTION_BITS)
        * (1 + f * (0.6951786f + f * (0.2261243f + f * 0.0786971f)));
  }

  /** The logarithm of a positive number in whole steps of 9%, so that a product becomes a sum. */
  public static int level(float x) {
    return (int) (LEVELS_PER_DOUBLING * log(x) + 1024.5f) - 1024;
  }
}
