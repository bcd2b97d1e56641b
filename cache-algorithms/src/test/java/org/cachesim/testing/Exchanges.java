package org.cachesim.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.support.error.BadInputException;

/**
 * Runs a few hand-written requests under the filter {@code http}. Each is {@code seconds
 * url[:bytes]} and then, in any order, a method, a status, a verdict, {@code range=0-99}, {@code
 * part=0-99/500}, {@code length=500}, {@code head=200}, {@code took=30} (milliseconds) and {@code
 * says=max-age=60}. Commas part them, and the bytes are 1,000 unless given.
 */
public record Exchanges(Path directory) {
  private static final List<String> KEYS =
      List.of("range", "part", "length", "head", "says", "took");

  private static String row(String request) {
    String[] words = request.strip().split(" +", -1);
    String[] object = (words[1] + ":1000").split(":(?=\\d+(:|$))", -1);
    String[] cells = {words[0], "GET", object[0], "200", object[1], "", "", "", "", "", "", "0"};
    for (String word : Arrays.copyOfRange(words, 2, words.length)) {
      int key = KEYS.indexOf(word.replaceFirst("=.*", ""));
      String start = key == 0 ? "bytes=" : key == 1 ? "bytes " : "";
      cells[
              key >= 0
                  ? 6 + key
                  : word.matches("\\d+") ? 3 : word.matches("HEAD|PURGE|POST") ? 1 : 5] =
          start + word.replaceFirst("^[a-z]+=", "").replace(';', ',');
    }
    return String.join("\t", cells) + "\tu" + words[0].hashCode() % 3;
  }

  /**
   * The experiment, with {@code lru} at 1 GB unless these pairs of an element and its text say
   * otherwise.
   */
  public Declaration declare(String requests, String... settings) {
    String log =
        "time\tmethod\turl\tstatus\tsize\tcache_status\trange\tcontent_range\tsent_http_content_length\thead\tcache_control\tduration_ms\tclient\n"
            + Stream.of(requests.split(",", -1))
                .map(Exchanges::row)
                .collect(Collectors.joining("\n", "", "\n"));
    Declaration experiment =
        Runs.on(new Runs(directory).write("access.log", log))
            .with(Element.FILTER, "http")
            .with(Element.COLUMNS, "header-size=head");
    for (int i = 0; i < settings.length; i += 2) {
      experiment = experiment.with(Element.named(settings[i]), settings[i + 1]);
    }
    return experiment;
  }

  public ExperimentResult result(String requests, String... settings) {
    return new Runs(directory).evaluate(declare(requests, settings)).result();
  }

  public Counts counts(String requests, String... settings) {
    return result(requests, settings).cells().get(0).counts();
  }

  /** For each of up to 50 requests, {@code H} for a hit and a dot for a miss. */
  public String hits(String requests, String... settings) {
    return result(requests, settings).cells().get(0).replay().hitsBySlice().stream()
        .map(hits -> hits > 0 ? "H" : ".")
        .collect(Collectors.joining());
  }

  /**
   * The same for a policy and a size, where the origin gives a day unless the settings say
   * otherwise.
   */
  public String hitsOf(String policy, Object size, String requests, String... settings) {
    return hits(
        requests,
        Stream.concat(
                Stream.of("policies", policy, "cacheSizes", size + "", "ttl", "1d"),
                Stream.of(settings))
            .toArray(String[]::new));
  }

  /** Each warning with its code. */
  public List<String> warnings(String requests, String... settings) {
    return result(requests, settings).warnings().stream()
        .map(warning -> warning.lines().get(0))
        .toList();
  }

  public String refusal(String requests, String... settings) {
    return assertThrows(BadInputException.class, () -> result(requests, settings)).getMessage();
  }

  /** So many requests at one time, for {@code k0}, {@code k1} and so on, each with its comma. */
  public static String distinct(int count, double seconds) {
    return IntStream.range(0, count)
        .mapToObj(i -> seconds + " k" + i + ", ")
        .collect(Collectors.joining());
  }

  /** Seeded requests of every kind, for objects whose sizes change now and then. */
  public static String random(long seed, int count) {
    Random random = new Random(seed);
    long[] sizes = random.longs(40, 1, 13).map(bits -> 1 + random.nextInt(1 << bits)).toArray();
    List<String> requests = new ArrayList<>();
    for (int i = 0, time = 0; i < count; i++, time += random.nextInt(40)) {
      int object = random.nextInt(1 + random.nextInt(sizes.length));
      sizes[object] =
          random.nextInt(12) > 0
              ? sizes[object]
              : 1 + random.nextInt(2 + (int) Math.min(5000, 2 * sizes[object]));
      long size = sizes[object];
      long first = random.nextLong(size);
      long last = random.nextLong(first, size);
      requests.add(
          time
              + " /d"
              + object % 3
              + "/"
              + object
              + switch (random.nextInt(20)) {
                case 0 -> ":0 PURGE";
                case 1 -> ":0 HEAD length=" + size;
                case 2 -> ":300 304 part=*/" + size;
                case 3 -> ":90 404";
                case 4 -> ":" + size + " BYPASS";
                case 5 -> ":" + first + " TCP_MISS_ABORTED length=" + size;
                case 6, 7, 8 ->
                    ":" + (last - first + 1) + " 206 part=" + first + "-" + last + "/" + size;
                default -> ":" + size;
              });
    }
    return String.join(", ", requests);
  }
}
