package org.cachesim.internal.trace.log;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The ways in which a log can be stored. */
enum Packing {
  NONE,
  GZIP,
  BZIP2,
  XZ,
  ZSTD,
  ZIP,
  COMPRESS;

  static Packing any(Random random) {
    return List.of(values()).get(random.nextInt(values().length));
  }

  /** The content in two streams, one after the other, where the compression allows that. */
  byte[] pack(byte[] content) throws IOException {
    if (this == COMPRESS) {
      return compress(content);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int[] bounds =
        this == ZIP
            ? new int[] {0, content.length}
            : new int[] {0, content.length / 3, content.length};
    for (int i = 1; i < bounds.length; i++) {
      try (OutputStream out = open(bytes)) {
        out.write(content, bounds[i - 1], bounds[i] - bounds[i - 1]);
      }
    }
    return bytes.toByteArray();
  }

  private OutputStream open(OutputStream out) throws IOException {
    return switch (this) {
      case NONE, COMPRESS -> out;
      case GZIP -> new GZIPOutputStream(out);
      case BZIP2 -> new BZip2CompressorOutputStream(out, 1);
      case XZ -> new XZOutputStream(out, new LZMA2Options(0));
      case ZSTD -> new ZstdOutputStream(out);
      case ZIP -> {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry("inner.log"));
        yield zip;
      }
    };
  }

  /** A {@code .Z} stream of 9-bit codes that never uses its table. No library writes the format. */
  private static byte[] compress(byte[] content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(new byte[] {0x1f, (byte) 0x9d, (byte) 0x89});
    int pending = 0;
    int bits = 0;
    for (byte b : content) {
      pending |= (b & 0xff) << bits;
      for (bits += 9; bits >= 8; bits -= 8, pending >>>= 8) {
        out.write(pending);
      }
    }
    if (bits > 0) {
      out.write(pending);
    }
    return out.toByteArray();
  }
}
