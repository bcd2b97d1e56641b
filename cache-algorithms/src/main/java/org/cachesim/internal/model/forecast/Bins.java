package org.cachesim.internal.model.forecast;

/** The bins of a wait or an age, counted in requests: up to 8, to 16, to 32 and so on. */
public final class Bins {
  /** The bins that the network predicts, which reach to 67 million requests. */
  public static final int COUNT = 24;

  private Bins() {}

  public static long start(int bin) {
    return bin == 0 ? 0 : end(bin - 1);
  }

  public static long end(int bin) {
    return 8L << bin;
  }

  static long width(int bin) {
    return end(bin) - start(bin);
  }
}
