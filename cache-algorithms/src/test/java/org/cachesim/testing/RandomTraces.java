package org.cachesim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/** Seeded traces with every column, on which any policy can run. */
public final class RandomTraces {
  public static final int REQUESTS = 600;
  private static final int OBJECTS = 60;

  private RandomTraces() {}

  public static Trace of(long seed) {
    Random random = new Random(seed);
    long[] sizes =
        random.longs(OBJECTS, 0, 12).map(bits -> 1 + random.nextInt(1 << bits)).toArray();
    List<Integer> objects = new ArrayList<>();
    for (int i = 0; i < REQUESTS; i++) {
      boolean follows = i > 0 && random.nextInt(3) == 0;
      objects.add(
          follows
              ? (objects.get(i - 1) + 1) % OBJECTS
              : random.nextInt(1 + random.nextInt(OBJECTS)));
    }
    TraceBuilder builder = new TraceBuilder();
    double time = 0;
    int user = 0;
    for (int i = 0; i < REQUESTS; i++) {
      int object = objects.get(i);
      time += random.nextInt(40);
      user = random.nextInt(4) == 0 ? random.nextInt(8) : user;
      builder
          .request(
              "http://h" + object % 3 + ".example/d" + object % 5 + "/" + object, sizes[object])
          .at(time)
          .by("u" + user)
          .taking(1 + random.nextInt(20_000))
          .type(object % 4 == 3 ? ContentType.IMAGE : ContentType.HTML);
    }
    return builder.build();
  }
}
