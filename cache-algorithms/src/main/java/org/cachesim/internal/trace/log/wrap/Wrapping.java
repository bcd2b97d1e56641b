package org.cachesim.internal.trace.log.wrap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.trace.log.scan.Span;

/** The wrappers around the lines of one log, the outermost first. Immutable. */
public final class Wrapping {
  public static final Wrapping NONE = new Wrapping(List.of(), 0);

  private static final int MOST_LAYERS = 3;

  private final List<Wrapper> layers;

  /** That of the first line, if its time has no year; else 0. */
  private final int firstMonth;

  private Wrapping(List<Wrapper> layers, int firstMonth) {
    this.layers = layers;
    this.firstMonth = firstMonth;
  }

  /**
   * What may be around these lines: all the layers that most of them have, then ever fewer, and at
   * last none. What looks like a wrapper can be a part of the format.
   */
  public static List<Wrapping> candidates(List<Span> lines) {
    List<Wrapping> candidates = new ArrayList<>(List.of(NONE));
    List<Span> rest = lines;
    for (int depth = 0; depth < MOST_LAYERS && depth < candidates.size(); depth++) {
      for (Wrapper wrapper : Wrapper.values()) {
        Peeler peeler = wrapper.peeler();
        List<Span> inner = new ArrayList<>();
        int month = 0;
        for (Span line : rest) {
          if (peeler.peel(line)) {
            inner.add(peeler.inner.copy());
            month = month > 0 ? month : WrapperTimes.monthWithoutYear(peeler.time);
          }
        }
        if (2 * inner.size() > rest.size()) {
          candidates.add(0, candidates.get(0).around(wrapper, month));
          rest = inner;
          break;
        }
      }
    }
    return candidates;
  }

  /** Tells whether a line may have a wrapper. For one thread. */
  public static Predicate<Span> anyWrapper() {
    List<Peeler> peelers = Stream.of(Wrapper.values()).map(Wrapper::peeler).toList();
    return line -> peelers.stream().anyMatch(peeler -> peeler.peel(line));
  }

  private Wrapping around(Wrapper inner, int month) {
    return new Wrapping(
        Stream.concat(layers.stream(), Stream.of(inner)).toList(),
        month > 0 || inner == Wrapper.COMPOSE || inner == Wrapper.KUBECTL
            ? Math.max(month, firstMonth)
            : 0);
  }

  public boolean isNone() {
    return layers.isEmpty();
  }

  /** Whether it is no more than a time before each line, which could as well be a column. */
  public boolean isOnlyATime() {
    return layers.equals(List.of(Wrapper.TIME));
  }

  /** Whether its times have no year. */
  public boolean lacksYears() {
    return firstMonth > 0;
  }

  /** Such as {@code syslog and Docker's JSON}. */
  public String describe() {
    return layers.stream().map(Wrapper::title).collect(Collectors.joining(" and "));
  }

  /** A new unwrapper, for one thread. */
  public Unwrapper unwrapper() {
    return new Unwrapper(layers.stream().map(Wrapper::peeler).toList(), firstMonth);
  }

  /** Whether a long line may be split into several. */
  public boolean splits() {
    return layers.stream().map(Wrapper::peeler).anyMatch(Peeler::splits);
  }
}
