package org.cachesim.internal.experiment.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.SizeNoise;
import org.cachesim.internal.trace.Trace;

/**
 * Finds query parameters that seem not to change the response: without them many URLs are one, and
 * those have the same size. A log cannot prove that, so it only says which are worth a replay.
 */
final class NeedlessParameters {
  private static final Pattern NAME = Pattern.compile("[\\w.\\[\\]-]{1,24}(?==)");

  /** Stands for the parameters without a name, which can be left out only with the whole query. */
  private static final String ALL = "*";

  private static final int MOST_NAMES = 16;
  private static final int MOST_SINGLES = 2;

  /**
   * Two sizes are the same if they differ by so many bytes, or so many with headers, or a
   * hundredth.
   */
  private static final int LEAST_NOISE = 8;

  private static final int HEADER_NOISE = 32;

  private static final int MOST_URLS = 200_000;

  /** The share of the URLs that become one with another, and that may differ from it in size. */
  private static final double DIFFERING = 0.1;

  /** A URL as a hash of its path, and one for each name in its query. */
  private record Url(long path, Map<String, Long> parameters, long size) {}

  /**
   * Without some parameters, so many URLs are the same as an earlier one, and so many of those
   * differ from it in size.
   */
  private record Merge(List<String> names, int merged, int differing) {
    boolean isPlausible() {
      return merged > 0 && differing <= DIFFERING * merged;
    }

    int matching() {
      return merged - differing;
    }
  }

  private final List<Url> urls = new ArrayList<>();

  /** By how much two sizes of the same content may differ. */
  private final long noise;

  /**
   * Few of a URL's fetches differ by more than this. Its hits are of one copy, and tell nothing.
   */
  private static long noise(Trace trace) {
    long[] last = new long[trace.objects()];
    long[] byDifference = new long[(int) SizeNoise.of(Long.MAX_VALUE) + 1];
    Call call = new Call(trace);
    boolean gross = false;
    for (long request = 0; request < trace.requests(); request++) {
      if (trace.logged(request) == Logged.HIT) {
        continue;
      }
      long difference = Math.abs(call.at(request).size() - last[call.object()]);
      if (last[call.object()] > 0 && difference < byDifference.length) {
        byDifference[(int) difference]++;
      }
      last[call.object()] = call.size();
      gross |= call.isGross();
    }
    int noise = byDifference.length - 1;
    for (long rare = Arrays.stream(byDifference).sum() / 50;
        noise > 0 && byDifference[noise] <= rare;
        noise--) {
      rare -= byDifference[noise];
    }
    return Math.max(noise, gross ? HEADER_NOISE : LEAST_NOISE);
  }

  private NeedlessParameters(Trace trace) {
    noise = noise(trace);
    // The URLs of one path are all taken, or none.
    int oneIn = 1 + trace.objects() / MOST_URLS;
    for (int object = 0; object < trace.objects() && urls.size() < 2 * MOST_URLS; object++) {
      String[] parts = trace.url(object).split("\\?", 2);
      long path = hash(parts[0]);
      if (trace.size(object) > 0 && Math.floorMod(path >> 32, oneIn) == 0) {
        urls.add(
            new Url(path, parts.length == 1 ? Map.of() : parameters(parts[1]), trace.size(object)));
      }
    }
  }

  private static Map<String, Long> parameters(String query) {
    return Map.copyOf(
        Stream.of(query.split("&", -1))
            .collect(
                Collectors.toMap(NeedlessParameters::name, NeedlessParameters::hash, Long::sum)));
  }

  private static String name(String parameter) {
    Matcher name = NAME.matcher(parameter);
    return name.lookingAt() && !parameter.substring(name.end()).matches("=*")
        ? name.group().intern()
        : ALL;
  }

  private static long hash(String text) {
    return new SplittableRandom(
            text.chars().asLongStream().reduce(0, (sum, c) -> (sum + c) * 0x9e3779b97f4a7c15L))
        .nextLong();
  }

  /**
   * A few lists of names, as {@code ignoreQuery} takes them: the likeliest alone, and the best
   * together.
   */
  static List<List<String>> in(Trace trace) {
    return new NeedlessParameters(trace).find();
  }

  private List<List<String>> find() {
    Map<String, Long> uses =
        urls.stream()
            .flatMap(url -> url.parameters().keySet().stream())
            .collect(
                Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
    List<String> names =
        uses.keySet().stream()
            .filter(name -> !name.equals(ALL))
            .sorted(Comparator.comparingLong(name -> -uses.getOrDefault(name, 0L)))
            .limit(MOST_NAMES)
            .toList();
    Stream<Merge> alone =
        names.stream()
            .map(name -> merge(List.of(name)))
            .filter(Merge::isPlausible)
            .sorted(Comparator.comparingInt(merge -> -merge.matching()))
            .limit(MOST_SINGLES);
    Merge together = together(names);
    Stream<Merge> whole =
        Stream.of(merge(List.of(ALL)))
            .filter(merge -> merge.matching() > 1.1 * together.matching());
    return Stream.of(alone, Stream.of(together), whole)
        .flatMap(Function.identity())
        .filter(Merge::isPlausible)
        .map(Merge::names)
        .distinct()
        .toList();
  }

  /**
   * Parameters that vary together gain nothing alone. So this starts from all, takes out those that
   * change the size, and then those that add next to nothing.
   */
  private Merge together(List<String> names) {
    Merge best = merge(names);
    while (best.differing() > DIFFERING / 10 * best.merged()) {
      Merge all = best;
      Merge fewer =
          Collections.min(
              all.names().stream().map(name -> without(all, name)).toList(),
              Comparator.comparingInt((Merge merge) -> merge.differing() - merge.matching())
                  .thenComparingInt(Merge::differing));
      if (all.isPlausible()
          && fewer.matching() - fewer.differing() <= all.matching() - all.differing()) {
        break;
      }
      best = fewer;
    }
    int matching = best.matching();
    for (String name : best.names()) {
      Merge fewer = without(best, name);
      best = fewer.matching() >= 0.99 * matching ? fewer : best;
    }
    return best;
  }

  private Merge without(Merge merge, String name) {
    return merge(merge.names().stream().filter(other -> !other.equals(name)).toList());
  }

  private Merge merge(List<String> names) {
    Map<Long, Long> sizes = new HashMap<>();
    int merged = 0;
    int differing = 0;
    for (Url url : names.isEmpty() ? List.<Url>of() : urls) {
      long key = url.path();
      for (Map.Entry<String, Long> parameter : url.parameters().entrySet()) {
        key += names.contains(parameter.getKey()) || names.contains(ALL) ? 0 : parameter.getValue();
      }
      Long size = sizes.putIfAbsent(key, url.size());
      if (size != null) {
        merged++;
        differing +=
            Math.abs(size - url.size()) > Math.max(noise, Math.min(SizeNoise.of(size), size / 100))
                ? 1
                : 0;
      }
    }
    return new Merge(names, merged, differing);
  }
}
