package org.cachesim.internal.simulation.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.testing.Runs;

/** A seeded log of several edges, each of whose lines says all that there is to know of it. */
record EdgeLog(List<Line> lines) {
  static final int EDGES = 4;
  static final int NO_MAX_AGE = -1;
  private static final int OBJECTS = 60;

  /** What a log has beside plain requests. */
  enum Extra {
    PURGES_AND_ERRORS,
    RANGES,
    LIFETIMES,
    GROWTH
  }

  /** It asks for the bytes from {@code first} up to {@code end}. */
  record Line(
      int second,
      int edge,
      String method,
      int status,
      int object,
      long size,
      long first,
      long end,
      int maxAge,
      int millis,
      int user,
      int page) {
    long bytes() {
      return end - first;
    }

    /** As an edge would ask for all of it. */
    Line whole() {
      return new Line(
          second,
          edge,
          method,
          status == 206 ? 200 : status,
          object,
          size,
          0,
          size,
          maxAge,
          millis,
          user,
          page);
    }

    String text() {
      return Stream.of(
              1_000_000_000 + second,
              "e" + edge,
              method,
              status,
              url(object),
              bytes(),
              status == 206 ? "bytes " + first + "-" + (end - 1) + "/" + size : "",
              maxAge == NO_MAX_AGE ? "" : "max-age=" + maxAge,
              millis,
              "192.0.2." + user,
              user % 2 == 0 ? url(page) : "")
          .map(String::valueOf)
          .collect(Collectors.joining("\t", "", "\n"));
    }
  }

  private static String url(int object) {
    return "http://site.example/d"
        + object % 5
        + "/"
        + object
        + (object % 4 == 3 ? ".png" : ".html");
  }

  static EdgeLog random(long seed, int count, Set<Extra> extras) {
    Random random = new Random(seed);
    long[] sizes =
        random.longs(OBJECTS, 2, 12).map(bits -> 2 + random.nextInt(1 << bits)).toArray();
    List<Line> lines = new ArrayList<>();
    for (int i = 0, second = 0, user = 0, object = 0, page = 0; i < count; i++) {
      second += random.nextInt(30);
      user = random.nextInt(4) == 0 ? random.nextInt(12) : user;
      object =
          random.nextInt(3) == 0
              ? (object + 1) % OBJECTS
              : random.nextInt(1 + random.nextInt(OBJECTS));
      if (extras.contains(Extra.GROWTH) && random.nextInt(15) == 0) {
        sizes[object] = 2L + random.nextInt(2 * (int) Math.min(2000, sizes[object]));
      }
      int kind = random.nextInt(25);
      boolean odd = extras.contains(Extra.PURGES_AND_ERRORS) && kind < 3;
      boolean part = extras.contains(Extra.RANGES) && kind > 15;
      long size = sizes[object];
      long first = part ? random.nextLong(size) : 0;
      lines.add(
          new Line(
              second,
              (user + (random.nextInt(8) == 0 ? 1 : 0)) % EDGES,
              odd && kind != 1 && object % 2 == 1 ? "PURGE" : "GET",
              odd && kind == 1 ? 503 : part ? 206 : 200,
              object,
              size,
              first,
              part ? random.nextLong(first, size) + 1 : size,
              extras.contains(Extra.LIFETIMES) ? 100 + random.nextInt(900) : NO_MAX_AGE,
              1 + random.nextInt(9000),
              user,
              page));
      page = object % 2 == 1 ? page : object;
    }
    return new EdgeLog(lines);
  }

  /** Its requests before this second. */
  long requestsBefore(int second) {
    return lines.stream().filter(line -> line.second < second && line.method.equals("GET")).count();
  }

  /** The requests of one edge, with all the purges. */
  EdgeLog of(int edge) {
    return new EdgeLog(
        lines.stream().filter(line -> line.edge == edge || line.method.equals("PURGE")).toList());
  }

  /** An experiment on it, whose training part ends at this second. */
  Declaration declare(Runs runs, int firstMeasuredSecond) {
    String text =
        "time\tedge\tmethod\tstatus\turl\tsize\tcontent_range\tcache_control\tduration_ms\tclient\treferer\n"
            + lines.stream().map(Line::text).collect(Collectors.joining());
    return Runs.on(runs.write("edges.log", text))
        .with(Element.TRAINING, "" + requestsBefore(firstMeasuredSecond));
  }
}
