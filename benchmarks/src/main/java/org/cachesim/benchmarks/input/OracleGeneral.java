package org.cachesim.benchmarks.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import org.cachesim.internal.support.file.AtomicFile;

/**
 * Writes the records of a {@link BinaryTrace}. Each holds the number of its object's next request,
 * so the functions are asked for the last request first, and once for each.
 *
 * @param object that of each request, from 0
 * @param moment that of each request, in milliseconds from the start
 * @param size that of each object, unsigned
 */
record OracleGeneral(
    long requests,
    int objects,
    LongToIntFunction object,
    LongUnaryOperator moment,
    IntUnaryOperator size) {
  private static final long FIRST_SECOND = 1_700_000_000;
  private static final int RECORD_BYTES = 24;
  private static final int RECORDS_A_BLOCK = 1 << 16;
  private static final long NEVER = -1;

  void write(Path file) {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      try (FileChannel out =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        writeBackwards(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(file, e);
    }
  }

  private void writeBackwards(FileChannel out) throws IOException {
    long[] next = new long[objects];
    Arrays.fill(next, NEVER);
    ByteBuffer block =
        ByteBuffer.allocate(RECORDS_A_BLOCK * RECORD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (long end = requests; end > 0; end -= RECORDS_A_BLOCK) {
      long start = Math.max(0, end - RECORDS_A_BLOCK);
      block.clear().limit((int) (end - start) * RECORD_BYTES);
      for (long request = end - 1; request >= start; request--) {
        int asked = object.applyAsInt(request);
        int at = (int) (request - start) * RECORD_BYTES;
        block
            .putInt(at, (int) (FIRST_SECOND + moment.applyAsLong(request) / 1000))
            .putLong(at + 4, asked + 1L)
            .putInt(at + 12, size.applyAsInt(asked))
            .putLong(at + 16, next[asked]);
        next[asked] = request + 1;
      }
      while (block.hasRemaining()) {
        out.write(block, start * RECORD_BYTES + block.position());
      }
    }
  }
}
