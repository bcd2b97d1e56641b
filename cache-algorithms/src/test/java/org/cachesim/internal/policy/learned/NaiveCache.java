package org.cachesim.internal.policy.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cachesim.internal.model.classifier.Scorer;
import org.cachesim.internal.model.classifier.base.Score;
import org.cachesim.internal.trace.Trace;

/** The learned rules on one plain list, from the bottom up, with promote=2 and share=50%. */
final class NaiveCache {
  private static final class Entry {
    int object;
    long size;
    int count;
    double sum;
    double probability;
    double key;

    boolean isShortTerm() {
      return count <= 2;
    }
  }

  private final String rule;
  private final long capacity;
  private final List<Entry> list = new ArrayList<>();
  private double inflation;

  private NaiveCache(String rule, long capacity) {
    this.rule = rule;
    this.capacity = capacity;
  }

  static String hits(String rule, Trace trace, Scorer scorer, long capacity) {
    NaiveCache cache = new NaiveCache(rule, capacity);
    return LongStream.range(0, trace.requests())
        .mapToObj(
            i ->
                cache.serve(trace.object(i), trace.size(trace.object(i)), scorer.score(i))
                    ? "H"
                    : ".")
        .collect(Collectors.joining());
  }

  private boolean serve(int object, long size, float score) {
    if (size > capacity) {
      return false;
    }
    Entry entry = list.stream().filter(e -> e.object == object).findAny().orElseGet(Entry::new);
    boolean hit = list.remove(entry);
    while (list.stream().mapToLong(e -> e.size).sum() + size > capacity) {
      Entry victim = victim();
      inflation = victim.key;
      list.remove(victim);
    }
    entry.object = object;
    entry.size = size;
    entry.count++;
    entry.probability = Score.probability(score);
    entry.sum += entry.probability;
    boolean positive = Score.isPositive(score);
    entry.key =
        switch (rule) {
          case "gds" -> inflation + entry.sum / size;
          case "gdsf" -> inflation + (double) entry.count / size + (positive ? 1 : 0);
          case "da" -> inflation + entry.sum;
          default -> 0;
        };
    if (!positive && rule.equals("lru")) {
      list.add(list.size() / 2, entry);
    } else if (!positive && rule.equals("lfu") && !entry.isShortTerm()) {
      list.add(0, entry);
    } else {
      list.add(entry);
    }
    return hit;
  }

  private Entry victim() {
    if (rule.equals("nnpcr2")) {
      return lowest(list.stream().limit(16), e -> e.probability);
    }
    if (rule.equals("lfu")) {
      List<Entry> shortTerm = list.stream().filter(Entry::isShortTerm).toList();
      boolean over = shortTerm.stream().mapToLong(e -> e.size).sum() > capacity / 2;
      return over || shortTerm.size() == list.size()
          ? lowest(shortTerm.stream(), e -> e.count)
          : lowest(list.stream().filter(e -> !e.isShortTerm()), e -> 0);
    }
    return lowest(list.stream(), e -> e.key);
  }

  private static Entry lowest(Stream<Entry> entries, ToDoubleFunction<Entry> key) {
    return entries
        .reduce((a, b) -> key.applyAsDouble(b) < key.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }
}
