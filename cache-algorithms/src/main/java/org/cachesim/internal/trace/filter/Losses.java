package org.cachesim.internal.trace.filter;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.log.Log;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.field.Lookalike;
import org.jspecify.annotations.Nullable;

/**
 * Sums up the lines that are not replayed and the fields that are not read, and says when they are
 * too many.
 */
public final class Losses {
  private static final int TOLERATED_LINES = 10;
  private static final double TOLERATED_SHARE = 0.05;

  private final Filter filter;
  private final KeyRules keys;
  private final Map<Reason, Long> lines = new EnumMap<>(Reason.class);
  private final Map<Reason, Double> bytes = new EnumMap<>(Reason.class);
  private final List<String> examples = new ArrayList<>();
  private final RequestKinds kinds = new RequestKinds();

  /** Of the logs before the current one, and what that has left unread so far. */
  private final Set<Lookalike> lookalikes = new LinkedHashSet<>();

  private Leftovers leftovers = new Leftovers();
  private String firstFault = "";
  private @Nullable Log log;
  private long linesOfLog;

  public Losses(Filter filter, KeyRules keys) {
    this.keys = keys;
    this.filter = filter;
  }

  /** How many caches the lines so far name. */
  public int namedCaches() {
    return kinds.edges.ranked().size();
  }

  /** Adds the next block's tally, and throws the fault that it may hold. */
  public void add(Tally tally) {
    if (log == null || !tally.log().file().equals(log.file())) {
      log = tally.log();
      linesOfLog = 0;
      lookalikes.addAll(leftovers.lookalikes());
      leftovers = new Leftovers();
    }
    Optional<BadInputException> failure = tally.fault();
    if (failure.isPresent()) {
      throw failure.get().in(place(tally, tally.lines()));
    }
    kinds.addAll(tally.kinds());
    leftovers.addAll(tally.leftovers());
    for (Tally.Example example : tally.examples()) {
      if (examples.size() < Tally.MOST_EXAMPLES) {
        String cause = example.fault().isEmpty() ? "" : ", " + example.fault();
        String fault =
            place(tally, example.line()) + " (read as " + tally.log().format() + cause + ")";
        firstFault = examples.isEmpty() ? fault : firstFault;
        examples.add(fault + ": " + example.text());
      }
    }
    for (Reason reason : Reason.values()) {
      lines.put(reason, count(reason) + tally.dropped(reason));
      bytes.put(reason, bytes.getOrDefault(reason, 0.0) + tally.droppedBytes(reason));
    }
    linesOfLog += tally.lines();
  }

  private String place(Tally tally, int line) {
    String unit = tally.log().reading().layout().recordBytes() > 0 ? ": record " : ": line ";
    return tally.log().file().name() + unit + (linesOfLog + line);
  }

  private long count(Reason reason) {
    return lines.getOrDefault(reason, 0L);
  }

  public Skipped skipped() {
    return new Skipped(
        count(Reason.MALFORMED),
        count(Reason.EXCLUDED),
        count(Reason.METHOD),
        count(Reason.STATUS),
        count(Reason.DYNAMIC),
        count(Reason.EMBEDDED),
        count(Reason.EMPTY));
  }

  /** Refuses logs that leave no request, or too many of whose lines are malformed. */
  public void check(long requests, String name) {
    Skipped skipped = skipped();
    long all = requests + skipped.total();
    long malformed = skipped.malformed();
    if (all == 0) {
      throw new BadInputException(
          name + ": empty, with no request at all. Give a log that has some as the trace.");
    }
    if (malformed == all
        || (malformed > TOLERATED_LINES && (double) malformed > TOLERATED_SHARE * (double) all)) {
      throw new BadInputException(
          name
              + ": "
              + Human.count(malformed)
              + " of "
              + Human.count(all, "line")
              + " malformed, which is too many to trust the rest."
              + " Say how the log is written with format, logFormat or columns, or remove those lines."
              + listed());
    }
    if (requests == 0) {
      throw new BadInputException(
          name
              + ": no request is left after the filter '"
              + Names.of(filter)
              + "'. Lines were dropped ("
              + skipped.describe()
              + "), mostly for "
              + explain(largest(lines), false)
              + ". "
              + (largest(lines) == Reason.EXCLUDED
                  ? "Those are globs on host/path, or on the path alone if they begin with '/'."
                  : filter == Filter.ALL || filter == Filter.HTTP
                      ? "The log must hold HTTP requests with their sizes."
                      : "The filter 'all' keeps every request that has bytes.")
              + listed());
    }
  }

  private String listed() {
    return examples.stream().map(example -> "\n  " + example).collect(Collectors.joining());
  }

  /** What to tell the user of the lost lines, given what was kept. */
  public List<Warning> warnings(long requests, long keptBytes) {
    List<Warning> warnings = new KindWarnings(kinds).under(filter);
    Lookalike.warning(
            Stream.concat(lookalikes.stream(), leftovers.lookalikes().stream())
                .filter(field -> !keys.leaveOut(field.role()))
                .toList())
        .ifPresent(warnings::add);
    Skipped skipped = skipped();
    if (skipped.malformed() > 0) {
      warnings.add(
          new Warning(
              Warning.Code.MALFORMED_LINES,
              "Skipped "
                  + Human.count(skipped.malformed(), "malformed line")
                  + (skipped.malformed() > 1 ? ", the first at " : " at ")
                  + firstFault
                  + ". If that is a request, say how the log is written with format, logFormat or columns.",
              List.copyOf(examples)));
    }
    // What the user has excluded is no loss.
    Map<Reason, Long> lines = new EnumMap<>(this.lines);
    Map<Reason, Double> bytes = new EnumMap<>(this.bytes);
    lines.remove(Reason.EXCLUDED);
    bytes.remove(Reason.EXCLUDED);
    double dropped = (double) (skipped.total() - skipped.malformed() - skipped.excluded());
    double droppedBytes = bytes.values().stream().mapToDouble(Double::doubleValue).sum();
    if (dropped > (double) requests || droppedBytes > (double) keptBytes) {
      boolean byBytes = dropped <= (double) requests;
      warnings.add(
          new Warning(
              Warning.Code.MOSTLY_DROPPED,
              "The filter '"
                  + Names.of(filter)
                  + "' drops "
                  + Human.percent(dropped / (dropped + (double) requests))
                  + " of the requests and "
                  + Human.percent(droppedBytes / (droppedBytes + (double) keptBytes))
                  + " of the bytes, mostly for "
                  + explain(byBytes ? largest(bytes) : largest(lines), byBytes)
                  + ". The results describe only the rest."
                  + (filter == Filter.ALL || filter == Filter.HTTP
                      ? ""
                      : " The filters 'http' and 'all' keep more.")));
    }
    return warnings;
  }

  private static <T extends Comparable<T>> Reason largest(Map<Reason, T> amounts) {
    return amounts.entrySet().stream()
        .filter(amount -> amount.getKey() != Reason.MALFORMED)
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private String explain(Reason reason, boolean byBytes) {
    return switch (reason) {
      case METHOD -> {
        String methods = kinds.droppedMethods(byBytes);
        yield "their method ("
            + methods
            + (methods.startsWith("CONNECT")
                ? "; a proxy cannot see the HTTPS requests in such a tunnel)"
                : ")");
      }
      case EXCLUDED -> "not passing include and exclude";
      case STATUS -> "their status (" + kinds.droppedStatuses(byBytes) + ")";
      case DYNAMIC ->
          filter == Filter.CACHEABLE
              ? "a query that is cut off (as Squid does unless strip_query_terms is off)"
              : "being dynamic (a query, or cgi-bin)";
      case EMBEDDED -> "being embedded in pages";
      case EMPTY, MALFORMED -> "having no bytes";
    };
  }
}
