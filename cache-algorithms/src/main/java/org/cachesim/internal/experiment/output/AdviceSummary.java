package org.cachesim.internal.experiment.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Recommendation;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.TextTable;
import org.cachesim.internal.trace.TraceSummary;

/** The advice on one screen. */
public final class AdviceSummary {
  private static final int MOST_OF_A_PRICE = 3;
  private static final int MOST_EDITS = 3;
  private static final int MOST_SIZES = 10;
  private static final int SENTENCE_WIDTH = 78;

  private final ExperimentResult result;
  private final Advice advice;
  private final List<String> lines = new ArrayList<>();

  private AdviceSummary(ExperimentResult result, Advice advice) {
    this.result = result;
    this.advice = advice;
  }

  /** Takes a result that has advice. */
  public static List<String> lines(ExperimentResult result) {
    return new AdviceSummary(result, Objects.requireNonNull(result.advice())).write();
  }

  private List<String> write() {
    AdviceWords words = new AdviceWords(result, advice);
    TraceSummary trace = result.trace().summary();
    lines.add("");
    say(words.trust());
    lines.addAll(
        Labelled.wrapped(
            "Read",
            Human.count(trace.requests(), "request")
                + " for "
                + Human.count(trace.objects(), "object")
                + " ("
                + trace.source()
                + "). The last "
                + Human.count(result.trace().measuredRequests())
                + " are measured."
                + (trace.skipped().total() == 0
                    ? ""
                    : " Dropped: " + trace.skipped().describe() + ".")));
    say(words.misses());
    lines.add("");
    if (advice.changes().isEmpty()) {
      say(words.changes());
    } else {
      advice.traps().forEach(trap -> lines.addAll(Labelled.wrapped("Trap", trap)));
      changes();
    }
    lines.add("");
    curve();
    Statement size = words.size();
    say(new Statement("", size.headline(), size.detail()));
    lines.add("");
    return lines;
  }

  private void say(Statement statement) {
    lines.addAll(
        Labelled.wrapped(statement.topic(), statement.headline() + " " + statement.detail()));
  }

  private static String row(String text, String hits, String traffic) {
    return String.format(
        Locale.ROOT, "%-" + (SENTENCE_WIDTH + 3) + "s %9s %8s", text, hits, traffic);
  }

  private String rise(Recommendation change, Metric metric) {
    return String.format(Locale.ROOT, "%+.1f", 100 * advice.rise(change, metric));
  }

  private Stream<Recommendation> shown() {
    return Stream.of(Tweak.Price.values())
        .flatMap(
            price ->
                advice.changes().stream()
                    .filter(change -> change.price() == price)
                    .limit(MOST_OF_A_PRICE));
  }

  private void changes() {
    List<String> table = new ArrayList<>();
    Counts today = advice.today().counts();
    table.add(
        row(
            advice.isUnsure()
                ? "Unsure, as said above. In points:"
                : "In points; lower traffic is better.",
            "Hit ratio",
            "Traffic"));
    table.add(
        row(
            "Today",
            Human.percent(Metric.HIT_RATIO.value(today)),
            Human.percent(Metric.TRAFFIC_RATIO.value(today))));
    for (Tweak.Price price :
        advice.changes().stream().map(Recommendation::price).distinct().toList()) {
      List<Recommendation> own =
          advice.changes().stream().filter(change -> change.price() == price).toList();
      table.add(
          AdviceWords.title(price)
              + (own.size() > MOST_OF_A_PRICE
                  ? " (the report has " + (own.size() - MOST_OF_A_PRICE) + " more):"
                  : ":"));
      shown().filter(own::contains).forEach(change -> table.addAll(change(change)));
    }
    advice.changes().stream()
        .flatMap(change -> Stream.ofNullable(change.config()))
        .findFirst()
        .ifPresent(
            copy ->
                table.add(
                    "Changed copies of the config are beside the report, by their numbers: "
                        + Printable.of(copy)));
    lines.addAll(Labelled.lines("Changes", table));
  }

  private List<String> change(Recommendation change) {
    List<String> rows = new ArrayList<>();
    for (String part : Labelled.wrap(change.change() + " " + change.risk(), SENTENCE_WIDTH)) {
      rows.add(
          rows.isEmpty()
              ? row(
                  (advice.changes().indexOf(change) + 1) + ". " + part,
                  rise(change, Metric.HIT_RATIO),
                  rise(change, Metric.TRAFFIC_RATIO))
              : "   " + part);
    }
    // What is done together need not repeat the lines of its parts.
    List<String> edits = new ArrayList<>(change.edits());
    List<String> parts = new ArrayList<>();
    for (Recommendation part :
        shown().filter(other -> other.edits().size() < change.edits().size()).toList()) {
      if (!part.edits().isEmpty() && edits.containsAll(part.edits())) {
        edits.removeAll(part.edits());
        parts.add(String.valueOf(advice.changes().indexOf(part) + 1));
      }
    }
    if (!parts.isEmpty()) {
      rows.add(
          "     the lines of " + String.join(" and ", parts) + (edits.isEmpty() ? "" : ", and"));
    }
    edits.stream().limit(MOST_EDITS).forEach(edit -> rows.add("     " + edit));
    if (edits.size() > MOST_EDITS) {
      rows.add("     and " + (edits.size() - MOST_EDITS) + " more in the report");
    }
    return rows;
  }

  /** Of a long curve, the sizes up to just past where it flattens, and today's. */
  private void curve() {
    List<CellResult> all = result.cellsOf(advice.today().policy());
    int end = Math.min(all.size(), Math.max(MOST_SIZES - 1, all.indexOf(advice.enough()) + 2));
    List<CellResult> window = all.subList(Math.max(0, end - MOST_SIZES + 1), end);
    List<CellResult> shown =
        all.stream().filter(cell -> window.contains(cell) || cell.equals(advice.today())).toList();
    TextTable table = new TextTable();
    table.add(
        "",
        shown.stream()
            .map(
                cell ->
                    cell.equals(advice.today()) && cell.server()
                        ? "today"
                        : Human.bytes(cell.cacheBytes()))
            .toList());
    table.add(
        "Hit ratio",
        shown.stream().map(cell -> Human.percent(Metric.HIT_RATIO.value(cell.counts()))).toList());
    lines.addAll(Labelled.lines("Size", table.lines()));
  }
}
