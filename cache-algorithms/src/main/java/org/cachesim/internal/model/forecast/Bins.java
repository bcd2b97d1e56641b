package org.cachesim.internal.model.forecast;

/** The bins of a wait or an age, counted in requests: up to 8, to 16, to 32 and so on. */
public final class Bins {
  /** The bins that the network predicts, which reach to 33 million requests. */
  public static final int COUNT = 23;

  private static final float[] WIDTHS = new float[COUNT];

  static {
    for (int bin = 0; bin < COUNT; bin++) {
      WIDTHS[bin] = (float) (end(bin) - start(bin));
    }
  }

  private Bins() {}

  public static long start(int bin) {
    return bin == 0 ? 0 : end(bin - 1);
  }

  public static long end(int bin) {
    return 8L << bin;
  }

  /** The bin that an age is in, which may lie beyond the last. */
  public static int of(long age) {
    return Long.SIZE - Long.numberOfLeadingZeros(age / end(0));
  }

  static float width(int bin) {
    return WIDTHS[bin];
  }
}
