package org.cachesim.internal.policy.modern;

/**
 * Learns, from the ages at which objects of each class were hit or evicted, how many hits an object
 * of a given age promises for each request that it will yet stay. Ages count requests since the
 * object's last, and fall into four bins for each doubling.
 */
final class HitDensities {
  static final int CLASSES = 16;

  private static final int FRACTION_BITS = 2;
  private static final int BINS = 40 << FRACTION_BITS;
  private static final int DROPPED_BITS = 52 - FRACTION_BITS;
  private static final long FIRST_BIN = Double.doubleToRawLongBits(1) >>> DROPPED_BITS;
  private static final double DECAY = 0.9;

  /** The weight of a made-up hit at twice the age, which decides where nothing has been seen. */
  private static final double PRIOR = 0.01;

  private final double[] hits = new double[CLASSES * BINS];
  private final double[] endings = new double[CLASSES * BINS];
  private final double[] densities = new double[CLASSES * BINS];

  HitDensities() {
    rebuild();
  }

  void hit(int kind, double age) {
    hits[cell(kind, age)]++;
    endings[cell(kind, age)]++;
  }

  void evicted(int kind, double age) {
    endings[cell(kind, age)]++;
  }

  /** As of the last rebuild. */
  double of(int kind, double age) {
    return densities[cell(kind, age)];
  }

  /** Works the densities out anew, and lets all that has been seen count for less from now on. */
  void rebuild() {
    for (int kind = 0; kind < CLASSES; kind++) {
      double laterHits = 0;
      double survivors = 0;
      double stay = 0;
      for (int bin = BINS - 1; bin >= 0; bin--) {
        int cell = kind * BINS + bin;
        laterHits += hits[cell];
        stay += (start(bin + 1) - start(bin)) * (survivors + endings[cell] / 2);
        survivors += endings[cell];
        densities[cell] = (laterHits + PRIOR) / (stay + PRIOR * start(bin));
        hits[cell] *= DECAY;
        endings[cell] *= DECAY;
      }
    }
  }

  private static int cell(int kind, double age) {
    long bin = (Double.doubleToRawLongBits(age + 1) >>> DROPPED_BITS) - FIRST_BIN;
    return kind * BINS + Math.min(BINS - 1, (int) bin);
  }

  private static double start(int bin) {
    return Double.longBitsToDouble((FIRST_BIN + bin) << DROPPED_BITS);
  }
}
