package org.cachesim.internal.model.classifier.base;

/**
 * Elementary functions, good to about 14 digits, that give the same bits on every JDK and
 * processor. {@code StrictMath} does so too, but on Java 17 each call of it leaves the JVM.
 */
public final class Elementary {
  private static final double LN_2 = 0.6931471805599453;
  private static final double LARGEST_EXPONENT = 700;
  private static final int FRACTION_BITS = 52;
  private static final long BITS_OF_ROOT_HALF = Double.doubleToLongBits(Math.sqrt(0.5));

  private Elementary() {}

  /** The natural logarithm of a positive, normal number. */
  public static double log(double x) {
    // x = m * 2^e with m within a factor of sqrt(2) of 1, and log(m) = 2 artanh(s).
    long bits = Double.doubleToRawLongBits(x);
    long e = (bits - BITS_OF_ROOT_HALF) >> FRACTION_BITS;
    double m = Double.longBitsToDouble(bits - (e << FRACTION_BITS));
    double s = (m - 1) / (m + 1);
    double z = s * s;
    double high = 2.0 / 9 + z * (2.0 / 11 + z * (2.0 / 13 + z * (2.0 / 15)));
    double low = 2 + z * (2.0 / 3 + z * (2.0 / 5 + z * (2.0 / 7)));
    return (double) e * LN_2 + s * (low + z * z * (z * z) * high);
  }

  /** e to the power of x, with x held to [-700, 700] so that the result is finite and positive. */
  public static double exp(double x) {
    double held = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, x));
    double e = Math.rint(held * (1 / LN_2));
    double r = held - e * LN_2;
    double r4 = r * r * (r * r);
    double low = 1 + r * (1 + r * (1.0 / 2 + r * (1.0 / 6)));
    double middle = 1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040)));
    double high = 1.0 / 40320 + r * (1.0 / 362880 + r * (1.0 / 3628800 + r * (1.0 / 39916800)));
    double power = Double.longBitsToDouble(((long) e + Double.MAX_EXPONENT) << FRACTION_BITS);
    return (low + r4 * (middle + r4 * high)) * power;
  }

  /** The logistic function. */
  public static double sigmoid(double x) {
    return 1 / (1 + exp(-x));
  }

  /** The bits that it takes to name the class of each of a + b rows: their number times entropy. */
  public static double information(int a, int b) {
    return a == 0 || b == 0 ? 0 : ((a + b) * log(a + b) - (a * log(a) + b * log(b))) / LN_2;
  }

  public static double log2(double x) {
    return log(x) / LN_2;
  }
}
