package org.cachesim.testing;

import java.util.Locale;
import java.util.Random;
import org.cachesim.internal.trace.Trace;

/** Seeded logs of a site, with every field, which begin alike and go on in different ways. */
public final class RandomLogs {
  /** The requests that all logs of one seed have in common. */
  public static final int HEAD = 1200;

  private static final int OBJECTS = 80;
  private static final String FORMAT =
      "$msec $remote_addr $request_uri $body_bytes_sent $request_time $upstream_cache_status $http_referer";

  private RandomLogs() {}

  /**
   * Compiles the head and so many later requests. Those have other favourites, new objects and
   * users, and referrers on another host. They stand first in the file, so only their times show
   * them to be later. No URL changes its size, since sizes do come from the whole trace.
   */
  public static Trace compile(long seed, int tail) {
    String head = lines(new Random(seed), HEAD, 1_000_000_000, "site.example", 0);
    String later =
        lines(new Random(~seed + tail), tail, 1_100_000_000, "else.example", OBJECTS / 2);
    return new Logs(Simulation.workspace().directory()).read(later + head, "logFormat", FORMAT);
  }

  private static String lines(Random random, int count, long start, String host, int first) {
    StringBuilder lines = new StringBuilder();
    long second = start;
    int user = first;
    int last = 0;
    int page = 0;
    for (int i = 0; i < count; i++) {
      second += random.nextBoolean() ? random.nextInt(3) : random.nextInt(80);
      user = random.nextInt(4) == 0 ? first + random.nextInt(8) : user;
      last =
          random.nextInt(3) == 0
              ? (last + 1) % OBJECTS
              : random.nextInt(1 + random.nextInt(OBJECTS));
      int object = first + last;
      boolean referred = first > 0 || random.nextInt(4) == 0;
      lines.append(
          String.format(
              Locale.ROOT,
              "%d.000 192.0.2.%d %s %d %.3f %s %s\n",
              second,
              user,
              path(object),
              1 + object * 7919 % (1 << (object % 12)),
              0.001 + 20 * random.nextDouble(),
              random.nextBoolean() ? "HIT" : "MISS",
              referred ? "http://" + host + path(page) : "-"));
      page = isImage(object) ? page : object;
    }
    return lines.toString();
  }

  private static String path(int object) {
    return "/d" + object % 5 + "/" + object + (isImage(object) ? ".png" : ".html");
  }

  private static boolean isImage(int object) {
    return object % 4 == 3;
  }
}
