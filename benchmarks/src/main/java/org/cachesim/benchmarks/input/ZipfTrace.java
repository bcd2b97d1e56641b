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
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.ZipfDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.AtomicFile;

/**
 * Independent requests for objects with Zipf popularity and log-normal sizes, in the format {@code
 * oracle-general}. An object's id and size say nothing of its popularity, and do not depend on the
 * number of requests.
 *
 * @param objects how many are drawn from; the rarest may never be requested
 * @param ordered whether times rise, or are drawn at random from the same span
 * @param equalSizes whether every object takes one byte instead
 */
public record ZipfTrace(long requests, int objects, boolean ordered, boolean equalSizes) {
  private static final double SLOPE = 0.8;
  private static final double MEDIAN_BYTES = 8192;
  private static final double LOG_BYTES_DEVIATION = 1.5;
  private static final int REQUESTS_A_SECOND = 1_000;
  private static final long FIRST_SECOND = 1_700_000_000;
  private static final int RECORD_BYTES = 24;
  private static final int RECORDS_A_BLOCK = 1 << 16;
  private static final long NEVER = -1;

  public ZipfTrace {
    if (requests < 1 || objects < 1) {
      throw new BadInputException("A trace needs at least one request and one object.");
    }
  }

  public ZipfTrace(long requests, int objects, boolean ordered) {
    this(requests, objects, ordered, false);
  }

  /** The same requests, for objects of one byte. */
  public ZipfTrace withEqualSizes() {
    return new ZipfTrace(requests, objects, ordered, true);
  }

  String fileName() {
    String kind = (ordered ? "" : "-unordered") + (equalSizes ? "-equal" : "");
    return "zipf-" + requests + "-" + objects + kind + ".oracleGeneral";
  }

  /** Writes the file, which appears only once it is whole. */
  public void write(Path file) {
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

  /** A record holds the number of its object's next request, so the last is drawn first. */
  private void writeBackwards(FileChannel out) throws IOException {
    RandomGenerator random = new MersenneTwister(1);
    int[] ids = MathArrays.natural(objects);
    MathArrays.shuffle(ids, random);
    int[] sizes = sizes(random);
    ZipfDistribution ranks = new ZipfDistribution(random, objects, SLOPE);
    RandomGenerator times = new MersenneTwister(2);
    long[] next = new long[objects];
    Arrays.fill(next, NEVER);
    ByteBuffer block =
        ByteBuffer.allocate(RECORDS_A_BLOCK * RECORD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (long end = requests; end > 0; end -= RECORDS_A_BLOCK) {
      long start = Math.max(0, end - RECORDS_A_BLOCK);
      block.clear().limit((int) (end - start) * RECORD_BYTES);
      for (long request = end - 1; request >= start; request--) {
        int rank = ranks.sample() - 1;
        long moment = ordered ? request : Math.floorMod(times.nextLong(), requests);
        int at = (int) (request - start) * RECORD_BYTES;
        block.putInt(at, (int) (FIRST_SECOND + moment / REQUESTS_A_SECOND));
        block
            .putLong(at + 4, ids[rank] + 1L)
            .putInt(at + 12, equalSizes ? 1 : sizes[rank])
            .putLong(at + 16, next[rank]);
        next[rank] = request + 1;
      }
      while (block.hasRemaining()) {
        out.write(block, start * RECORD_BYTES + block.position());
      }
    }
  }

  private int[] sizes(RandomGenerator random) {
    LogNormalDistribution bytes =
        new LogNormalDistribution(random, StrictMath.log(MEDIAN_BYTES), LOG_BYTES_DEVIATION);
    int[] sizes = new int[objects];
    Arrays.setAll(sizes, rank -> (int) Math.ceil(bytes.sample()));
    return sizes;
  }
}
