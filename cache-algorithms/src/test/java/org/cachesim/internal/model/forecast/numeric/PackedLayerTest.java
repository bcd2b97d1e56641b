package org.cachesim.internal.model.forecast.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedLayerTest {
  private static final int INPUTS = 48;

  /** The first outputs' weights point along the inputs or against them, which fills a lane. */
  @ParameterizedTest
  @ValueSource(floats = {0, 1e-3f, 1, 1e4f})
  void givesThePlainProductAtAnyScale(float scale) {
    SplittableRandom random = new SplittableRandom(1);
    PackedLayer layer = new PackedLayer(INPUTS);
    float[] in = new float[INPUTS];
    float[] weights = new float[PackedLayer.OUTPUTS * (INPUTS + 1)];
    float[] out = new float[PackedLayer.OUTPUTS];
    for (int round = 0; round < 50; round++) {
      for (int i = 0; i < INPUTS; i++) {
        in[i] = scale * random.nextFloat(-1, 1);
      }
      for (int i = 0; i < weights.length; i++) {
        float along = (i / INPUTS % 2 == 0 ? 1 : -1) * Math.signum(in[i % INPUTS]);
        weights[i] =
            i < 6 * INPUTS
                ? along * Math.abs(in[i % INPUTS]) / Math.max(1, scale)
                : random.nextFloat(-1, 1);
      }
      layer.pack(weights);
      layer.multiply(in, out);

      for (int output = 0; output < out.length; output++) {
        float sum = weights[out.length * INPUTS + output];
        for (int i = 0; i < INPUTS; i++) {
          sum += in[i] * weights[output * INPUTS + i];
        }
        assertThat(out[output]).isCloseTo(sum, within(0.04f * scale + 1e-6f));
      }
    }
  }
}
