package org.cachesim.internal.model.forecast.numeric;

/**
 * A copy of a layer with 24 outputs, for predictions. Rows this short get no vector instructions
 * from the JIT, so three weights, rounded to whole numbers, share a {@code long}: one
 * multiplication then serves three outputs, and all 24 sums stay in registers.
 *
 * <p>The inputs, and each output's weights, are scaled to a vector of a set length. A sum is at
 * most the product of the two lengths, so it cannot spill into its neighbour.
 */
public final class PackedLayer {
  public static final int OUTPUTS = 24;

  private static final int WORDS = OUTPUTS / 3;
  private static final int LANE_BITS = 21;

  /** Its square fits a lane, with room for the rounding of up to 64 inputs. */
  private static final float LENGTH = 1_000;

  private final int inputs;
  private final long[] words;
  private final float[] units = new float[OUTPUTS];
  private final float[] biases = new float[OUTPUTS];

  /** One that gives only zeros. Inputs come in multiples of four. */
  public PackedLayer(int inputs) {
    this.inputs = inputs;
    words = new long[inputs * WORDS];
  }

  /** Takes over the weights of each output in turn, which the biases follow. */
  public void pack(float[] weights) {
    System.arraycopy(weights, OUTPUTS * inputs, biases, 0, OUTPUTS);
    for (int output = 0; output < OUTPUTS; output++) {
      units[output] = unit(weights, output * inputs);
      float scale = 1 / units[output];
      for (int i = 0, at = output / 3; i < inputs; i++, at += WORDS) {
        long earlier = output % 3 == 0 ? 0 : words[at] << LANE_BITS;
        words[at] = earlier + Base2.round(scale * weights[output * inputs + i]);
      }
    }
  }

  public void multiply(float[] in, float[] out) {
    float unit = unit(in, 0);
    float scale = 1 / unit;
    long a = 0;
    long b = 0;
    long c = 0;
    long d = 0;
    long e = 0;
    long f = 0;
    long g = 0;
    long h = 0;
    long[] w = words;
    for (int i = 0; i < inputs; i++) {
      long x = Base2.round(scale * in[i]);
      a += x * w[WORDS * i];
      b += x * w[WORDS * i + 1];
      c += x * w[WORDS * i + 2];
      d += x * w[WORDS * i + 3];
      e += x * w[WORDS * i + 4];
      f += x * w[WORDS * i + 5];
      g += x * w[WORDS * i + 6];
      h += x * w[WORDS * i + 7];
    }
    unpack(a, unit, out, 0);
    unpack(b, unit, out, 3);
    unpack(c, unit, out, 6);
    unpack(d, unit, out, 9);
    unpack(e, unit, out, 12);
    unpack(f, unit, out, 15);
    unpack(g, unit, out, 18);
    unpack(h, unit, out, 21);
  }

  /** A negative sum has borrowed one from the lane above it, which is too little to matter. */
  private void unpack(long sums, float unit, float[] out, int at) {
    out[at] = biases[at] + unit * units[at] * lane(sums, 2);
    out[at + 1] = biases[at + 1] + unit * units[at + 1] * lane(sums, 1);
    out[at + 2] = biases[at + 2] + unit * units[at + 2] * lane(sums, 0);
  }

  private static int lane(long sums, int lane) {
    return (int) (sums << (Long.SIZE - LANE_BITS * (lane + 1)) >> (Long.SIZE - LANE_BITS));
  }

  /** What a whole 1 stands for, once these values are scaled to the set length. */
  private float unit(float[] values, int from) {
    float sum = 1e-12f;
    for (int i = from; i < from + inputs; i += 4) {
      sum +=
          (values[i] * values[i] + values[i + 1] * values[i + 1])
              + (values[i + 2] * values[i + 2] + values[i + 3] * values[i + 3]);
    }
    return (float) Math.sqrt(sum) * (1 / LENGTH);
  }
}
