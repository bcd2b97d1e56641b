package org.cachesim.internal.trace.log.file;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.cachesim.internal.support.error.BadInputException;
import org.tukaani.xz.XZInputStream;

/** The kinds of compression, each known by its first bytes. */
enum Compression {
  GZIP("1f8b08"),
  BZIP2("425a683.(314159|177245)"),
  XZ("fd377a585a00"),
  ZSTD("28b52ffd|5.2a4d18"),
  COMPRESS("1f9d[89]");

  /** Enough for {@code xz -9}. A damaged header can ask for any amount. */
  private static final int MOST_MEMORY_KB = 128 << 10;

  private static final int LARGEST_ZSTD_WINDOW_BITS = 31;

  private final Pattern magic;

  Compression(String magic) {
    this.magic = Pattern.compile(magic);
  }

  static Optional<Compression> of(byte[] head) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(head.length, 8));
    return Arrays.stream(values()).filter(kind -> kind.magic.matcher(hex).lookingAt()).findFirst();
  }

  /** The content of every member of a stream, one after the other. */
  InputStream expand(BufferedInputStream in) throws IOException {
    return switch (this) {
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ -> new XZInputStream(in, MOST_MEMORY_KB);
      case ZSTD -> zstd(in);
      case COMPRESS -> new ZCompressorInputStream(in, MOST_MEMORY_KB);
    };
  }

  /**
   * Makes the last byte a read of its own. Without that, zstd-jni takes a cut-off frame for whole
   * if an earlier frame ended within the same read.
   */
  private static final class LastByteApart extends PushbackInputStream {
    LastByteApart(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      int read = super.read(bytes, from, length);
      if (read > 1) {
        unread(bytes[from + --read]);
      }
      return read;
    }
  }

  private static InputStream zstd(InputStream in) throws IOException {
    try {
      return new ZstdInputStreamNoFinalizer(new LastByteApart(in))
          .setLongMax(LARGEST_ZSTD_WINDOW_BITS);
    } catch (LinkageError e) {
      throw new BadInputException(
          "the native zstd library cannot be loaded here. Unpack the file with 'zstd -d' first.",
          e);
    }
  }
}
