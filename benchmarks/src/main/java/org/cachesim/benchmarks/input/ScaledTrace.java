package org.cachesim.benchmarks.input;

import java.util.Random;
import java.util.stream.IntStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Trace;

/**
 * A log's traffic for a cache of any number of objects. Where the log has too few to keep such a
 * cache busy, copies of it take turns, each with its own objects and users. Each copy starts at a
 * random request, or all would hit and miss in step and train the branch predictor.
 *
 * @param fillRequests the leading part, which fills the cache and trains the models
 * @param capacity the bytes of the first objects, as many as are to be resident
 */
public record ScaledTrace(Trace trace, long fillRequests, long capacity) {
  private static final int OBJECTS_A_RESIDENT = 10;
  private static final int SEEN_A_RESIDENT_WHEN_FULL = 2;
  private static final int MOST_RESIDENTS = 10_000_000;
  private static final int MOST_TRAINING_REQUESTS = 1_000_000;
  private static final int MOST_TIMED_REQUESTS = 1_000_000;

  public static ScaledTrace of(Trace log, int residents, Traffic traffic, Scratch scratch) {
    if (residents < 1 || residents > MOST_RESIDENTS) {
      throw new BadInputException(
          "A benchmark holds from 1 to "
              + Human.count(MOST_RESIDENTS)
              + " objects, not "
              + residents
              + ".");
    }
    int copies = 1 + (OBJECTS_A_RESIDENT * residents - 1) / log.objects();
    long[] starts = new Random(1).longs(copies, 0, log.requests()).toArray();
    starts[0] = 0;
    long training = Math.min(MOST_TRAINING_REQUESTS, log.requests() * 3 / 10);
    Excerpt excerpt =
        new Excerpt(
            log, copies, traffic == Traffic.EVICTIONS ? ScaledTrace::nearlyEqual : bytes -> bytes);
    long fill = 0;
    int offered = 0;
    for (long step = 0; step < log.requests(); step++) {
      boolean filling =
          excerpt.objects() < SEEN_A_RESIDENT_WHEN_FULL * residents || offered < training;
      if (!filling && excerpt.requests() - fill >= MOST_TIMED_REQUESTS) {
        break;
      }
      for (int copy = 0; copy < copies; copy++) {
        long row = (starts[copy] + step) % log.requests();
        int object =
            traffic == Traffic.EVICTIONS && !filling
                ? excerpt.newObject(row)
                : excerpt.object(copy, row);
        if (traffic != Traffic.HITS || object < residents) {
          excerpt.add(object, copy, row, step);
        }
      }
      if (filling) {
        offered += copies;
        fill = excerpt.requests();
      }
    }
    Trace trace = excerpt.build(scratch);
    return new ScaledTrace(trace, fill, IntStream.range(0, residents).mapToLong(trace::size).sum());
  }

  /**
   * About 10 KB, in the order of the real sizes. With those, a policy that favours small objects
   * would evict one large one for many newcomers, and few requests would time an eviction.
   */
  private static long nearlyEqual(long bytes) {
    return 10_000 + (long) (100 * StrictMath.log((double) bytes));
  }
}
