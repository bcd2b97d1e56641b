package org.cachesim.internal.report.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes an image as PNG, unfiltered. ImageIO tries five filters on every row, which costs time in
 * every build and gains little on flat colours.
 */
final class PngWriter {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final int LEVEL = 2;

  private PngWriter() {}

  /** The image is of {@code TYPE_INT_RGB}. */
  static ByteArrayOutputStream write(BufferedImage image) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
    byte[] eightBitRgb = {8, 2, 0, 0, 0};
    chunk(
        png,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(image.getWidth())
            .putInt(image.getHeight())
            .put(eightBitRgb)
            .array());
    chunk(png, "IDAT", rows(image));
    chunk(png, "IEND", new byte[0]);
    return png;
  }

  private static byte[] rows(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    byte[] row =
        new byte[1 + 3 * image.getWidth()]; // The first byte, 0, says that it has no filter.
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
      for (int start = 0; start < pixels.length; start += image.getWidth()) {
        copy(pixels, start, row);
        out.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void copy(int[] pixels, int start, byte[] row) {
    for (int from = start, to = 1; to < row.length; from++, to += 3) {
      row[to] = (byte) (pixels[from] >> 16);
      row[to + 1] = (byte) (pixels[from] >> 8);
      row[to + 2] = (byte) pixels[from];
    }
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), Integer.BYTES, data.length + Integer.BYTES);
    png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
