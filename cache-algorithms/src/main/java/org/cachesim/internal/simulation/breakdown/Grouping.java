package org.cachesim.internal.simulation.breakdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.replay.Watcher;
import org.cachesim.internal.simulation.server.LoggedUrl;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Redaction;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/** Puts a trace's requests into its largest groups, and one for the rest. Threads may share it. */
public final class Grouping {
  /** What requests are grouped by. */
  public enum By {
    HOST,
    PATH,
    TYPE
  }

  public static final String OTHER = "(other)";
  private static final int MOST = 20;

  private final Trace trace;
  private final long firstMeasured;

  /** For each object, the number of its host or directory; empty for types. */
  private final int[] numbers;

  /** For each such number, the place of its group. */
  private final int[] places;

  /** The groups, with no hits. */
  private final List<Group> groups = new ArrayList<>();

  public Grouping(Trace trace, long firstMeasured, By by) {
    this.trace = trace;
    this.firstMeasured = firstMeasured;
    numbers = new int[by == By.TYPE ? 0 : trace.objects()];
    List<String> names =
        by == By.TYPE ? Stream.of(ContentType.values()).map(Names::of).toList() : number(by);
    long[] requests = new long[names.size()];
    for (long request = firstMeasured; request < trace.requests(); request++) {
      requests[number(request)]++;
    }
    List<Integer> used =
        IntStream.range(0, requests.length)
            .filter(number -> requests[number] > 0)
            .boxed()
            .sorted(
                Comparator.comparingLong((Integer number) -> -requests[number])
                    .thenComparing(names::get))
            .limit(MOST + 1)
            .toList();
    places = new int[requests.length];
    Arrays.fill(places, MOST);
    IntStream.range(0, used.size()).forEach(place -> places[used.get(place)] = place);
    count(
        IntStream.range(0, used.size())
            .mapToObj(place -> place < MOST ? names.get(used.get(place)) : OTHER)
            .toList());
  }

  private List<String> number(By by) {
    Map<String, Integer> written = new HashMap<>();
    Map<String, Integer> shown = new LinkedHashMap<>();
    for (int object = 0; object < numbers.length; object++) {
      LoggedUrl url = LoggedUrl.of(trace.url(object));
      numbers[object] =
          written.computeIfAbsent(
              by == By.HOST ? url.authority() : directory(url.path()),
              part ->
                  shown.computeIfAbsent(
                      by == By.HOST ? host(part) : Redaction.of(part), name -> shown.size()));
    }
    return List.copyOf(shown.keySet());
  }

  private static String directory(String path) {
    return path.substring(0, Math.max(1, path.indexOf('/', 1) + 1));
  }

  private static String host(String authority) {
    return authority.isEmpty() ? "(no host)" : LoggedUrl.of(Redaction.of(authority) + "/").host();
  }

  @SuppressWarnings("EnumOrdinal") // A map would cost more than the rest of the loop.
  private int number(long request) {
    return numbers.length == 0 ? trace.type(request).ordinal() : numbers[trace.object(request)];
  }

  private void count(List<String> names) {
    long[] requests = new long[names.size()];
    long[] bytes = new long[names.size()];
    long[] marked = new long[names.size()];
    long[] hits = new long[names.size()];
    for (long request = firstMeasured; request < trace.requests(); request++) {
      int place = places[number(request)];
      requests[place]++;
      bytes[place] += trace.bytes(request);
      marked[place] += trace.logged(request) == Logged.UNKNOWN ? 0 : 1;
      hits[place] += trace.logged(request) == Logged.HIT ? 1 : 0;
    }
    for (int i = 0; i < names.size(); i++) {
      groups.add(
          new Group(
              names.get(i),
              requests[i],
              0,
              bytes[i],
              0,
              marked[i] == 0 ? null : (double) hits[i] / (double) marked[i]));
    }
  }

  /** Counts one replay's hits. */
  public final class Hits implements Watcher {
    private final long[] hits = new long[groups.size()];
    private final long[] hitBytes = new long[groups.size()];

    @Override
    public void served(long request, Served outcome) {
      if (request >= firstMeasured) {
        int place = places[number(request)];
        hits[place] += outcome.hit ? 1 : 0;
        hitBytes[place] += outcome.hitBytes;
      }
    }

    /** By falling number of requests, and then the rest. */
    public List<Group> groups() {
      List<Group> counted = new ArrayList<>();
      for (Group group : groups) {
        int i = counted.size();
        counted.add(
            new Group(
                group.group(),
                group.requests(),
                hits[i],
                group.bytes(),
                hitBytes[i],
                group.observedHitRatio()));
      }
      return List.copyOf(counted);
    }
  }
}
