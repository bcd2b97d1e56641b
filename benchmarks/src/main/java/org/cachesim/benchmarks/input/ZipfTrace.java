package org.cachesim.benchmarks.input;

import java.nio.file.Path;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.ZipfDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;

/**
 * Independent requests for objects with Zipf popularity and log-normal sizes, in the format {@code
 * oracle-general}. An object's id and size say nothing of its popularity, and do not depend on the
 * number of requests.
 *
 * @param objects how many are drawn from; the rarest may never be requested
 * @param ordered whether times rise, or are drawn at random from the same span
 * @param equalSizes whether every object takes one byte instead
 */
public record ZipfTrace(long requests, int objects, boolean ordered, boolean equalSizes)
    implements BinaryTrace {
  private static final double SLOPE = 0.8;
  private static final double MEDIAN_BYTES = 8192;
  private static final double LOG_BYTES_DEVIATION = 1.5;

  public ZipfTrace {
    if (requests < 1 || objects < 1) {
      throw new BadInputException("A trace needs at least one request and one object.");
    }
  }

  public ZipfTrace(long requests, int objects, boolean ordered) {
    this(requests, objects, ordered, false);
  }

  @Override
  public ZipfTrace withEqualSizes() {
    return new ZipfTrace(requests, objects, ordered, true);
  }

  @Override
  public String description() {
    return Human.count(requests, "request")
        + " for "
        + Human.count(objects, "object")
        + ", drawn from Zipf "
        + SLOPE;
  }

  @Override
  public String fileName() {
    String kind = (ordered ? "" : "-unordered") + (equalSizes ? "-equal" : "");
    return "zipf-" + requests + "-" + objects + kind + ".oracleGeneral";
  }

  @Override
  public void write(Path file) {
    RandomGenerator random = new MersenneTwister(1);
    int[] ids = MathArrays.natural(objects);
    MathArrays.shuffle(ids, random);
    int[] sizes = sizes(ids, random);
    ZipfDistribution ranks = new ZipfDistribution(random, objects, SLOPE);
    RandomGenerator times = new MersenneTwister(2);
    new OracleGeneral(
            requests,
            objects,
            request -> ids[ranks.sample() - 1],
            request -> ordered ? request : Math.floorMod(times.nextLong(), requests),
            object -> equalSizes ? 1 : sizes[object])
        .write(file);
  }

  private int[] sizes(int[] ids, RandomGenerator random) {
    LogNormalDistribution bytes =
        new LogNormalDistribution(random, StrictMath.log(MEDIAN_BYTES), LOG_BYTES_DEVIATION);
    int[] sizes = new int[objects];
    for (int id : ids) {
      sizes[id] = (int) Math.ceil(bytes.sample());
    }
    return sizes;
  }
}
