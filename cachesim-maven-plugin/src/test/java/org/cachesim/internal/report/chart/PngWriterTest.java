package org.cachesim.internal.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngWriterTest {
  @Test
  void everyPixelIsReadBack() throws IOException {
    int[] pixels = new Random(1).ints(7 * 5).map(rgb -> rgb | 0xff000000).toArray();
    BufferedImage image = new BufferedImage(7, 5, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 7, 5, pixels, 0, 7);
    BufferedImage read =
        ImageIO.read(new ByteArrayInputStream(PngWriter.write(image).toByteArray()));

    assertThat(read.getRGB(0, 0, 7, 5, null, 0, 7)).isEqualTo(pixels);
  }
}
