package org.cachesim.internal.support.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.cachesim.internal.support.thread.Workers;

/**
 * Sums up files as fast as they can be read: two different CRCs, 64 bits together, for each chunk.
 * Fingerprints are made of these sums and users store those, so the rule must never change.
 */
public final class Checksums {
  private static final long CHUNK_BYTES = 16 << 20;
  private static final int BUFFER_BYTES = 1 << 17;

  private Checksums() {}

  /** The sum of a file's first bytes. */
  public static String of(Path file, long length, Workers workers) throws IOException {
    long[] sums = new long[(int) ((length + CHUNK_BYTES - 1) / CHUNK_BYTES)];
    try (FileChannel channel = FileChannel.open(file)) {
      int threads = Math.min(workers.threads(), sums.length);
      workers.forEach(
          threads,
          thread -> {
            // A direct buffer saves a copy, but only a collection frees it.
            ByteBuffer buffer =
                sums.length > 1
                    ? ByteBuffer.allocateDirect(BUFFER_BYTES)
                    : ByteBuffer.allocate((int) Math.min(BUFFER_BYTES, length));
            for (int i = thread; i < sums.length; i += threads) {
              sums[i] =
                  ofChunk(
                      channel, i * CHUNK_BYTES, Math.min(length, (i + 1) * CHUNK_BYTES), buffer);
            }
          });
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    return hash(List.of(length, Arrays.toString(sums)));
  }

  /** The sum of the values from 0 up to a count. */
  public static String of(long count, LongUnaryOperator values) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    for (long at = 0; at < count; buffer.clear()) {
      while (at < count && buffer.hasRemaining()) {
        buffer.putLong(values.applyAsLong(at++));
      }
      first.update(buffer.flip());
      second.update(buffer.flip());
    }
    return hash(List.of(count, first.getValue(), second.getValue()));
  }

  private static long ofChunk(FileChannel channel, long start, long end, ByteBuffer buffer) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();

    try {
      for (long at = start; at < end; at += buffer.position()) {
        buffer.clear().limit((int) Math.min(buffer.capacity(), end - at));
        if (channel.read(buffer, at) < 0) {
          break;
        }
        first.update(buffer.flip());
        second.update(buffer.flip());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return first.getValue() << 32 | second.getValue();
  }

  /** 128 bits, in hexadecimal, of the SHA-256 of some values as text. */
  public static String hash(List<?> values) {
    MessageDigest digest = Sha256.start();
    for (Object value : values) {
      digest.update(value.toString().getBytes(StandardCharsets.UTF_8));
      digest.update((byte) 0);
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }
}
