package org.cachesim.benchmarks.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Trace;

/**
 * A real trace, cut or repeated to a length. As in a {@link ScaledTrace}, copies take turns, each
 * with its own objects, and all but the first from a random request. Every request has its object's
 * whole size, so that all simulators count bytes alike.
 *
 * @param name that of the log, for people
 * @param equalSizes whether every object takes one byte instead
 */
public record RepeatedTrace(String name, Trace log, long requests, boolean equalSizes)
    implements BinaryTrace {
  private static final long MOST_BYTES = 0xFFFF_FFFFL;
  private static final int MOST_OBJECTS = 100_000_000;

  public RepeatedTrace {
    if (requests < 1) {
      throw new BadInputException("A trace needs at least one request.");
    }
    if (copies(log, requests) > MOST_OBJECTS / log.objects()) {
      throw new BadInputException(
          "So many copies of "
              + name
              + " would have more than "
              + Human.count(MOST_OBJECTS, "object")
              + ". Ask for fewer requests.");
    }
    if (Arrays.stream(log.sizes()).anyMatch(size -> size > MOST_BYTES)) {
      throw new BadInputException(
          name
              + " has an object of 4 GB or more, which oracle-general cannot hold. Choose another trace.");
    }
  }

  private static long copies(Trace log, long requests) {
    return 1 + (requests - 1) / log.requests();
  }

  @Override
  public RepeatedTrace withEqualSizes() {
    return new RepeatedTrace(name, log, requests, true);
  }

  @Override
  public String description() {
    long copies = copies(log, requests);
    return Human.count(requests, "request")
        + (copies > 1
            ? " from " + Human.count(copies) + " copies of " + name + ", each with its own objects"
            : requests < log.requests() ? " from the start of " + name : ", all of " + name);
  }

  @Override
  public String fileName() {
    String kind = equalSizes ? "-equal" : "";
    return "real-" + log.summary().fingerprint() + "-" + requests + kind + ".oracleGeneral";
  }

  @Override
  public void write(Path file) {
    int copies = (int) copies(log, requests);
    long[] starts = new Random(1).longs(copies, 0, log.requests()).toArray();
    starts[0] = 0;
    new OracleGeneral(
            requests,
            copies * log.objects(),
            request -> {
              int copy = (int) (request % copies);
              return copies * log.object((starts[copy] + request / copies) % log.requests()) + copy;
            },
            request -> request,
            object -> equalSizes ? 1 : (int) log.size(object / copies))
        .write(file);
  }
}
