package org.cachesim.internal.report.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.output.AdviceWords;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Recommendation;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.report.page.Table.Entry;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.support.text.Human;

/** The section on the changes that the advice lists. */
record ChangeTables(Advice advice) {
  Optional<Section> section() {
    List<Table> tables =
        advice.changes().stream().map(Recommendation::price).distinct().map(this::table).toList();
    String guide =
        (advice.isUnsure()
                ? "These are unsure, since the model is not known to match the log. "
                : "")
            + "Each was chosen on the first half of the measured requests, and gains on the second half too. Differences from today are in percentage points. "
            + Wording.TRAFFIC;
    return tables.isEmpty()
        ? Optional.empty()
        : Optional.of(new Section("changes", "What to change", List.of(guide), List.of(), tables));
  }

  private Table table(Tweak.Price price) {
    List<Table.Row> rows =
        advice.changes().stream().filter(change -> change.price() == price).map(this::row).toList();
    return Table.of(
        AdviceWords.title(price),
        "changes",
        List.of("Change", "Hit ratio", "Byte hit ratio", "Traffic", "Size"),
        rows);
  }

  private Table.Row row(Recommendation change) {
    String how =
        Stream.of(
                Stream.of(change.risk()),
                change.edits().stream().map(edit -> edit + "."),
                Stream.ofNullable(change.config()).map(copy -> "Changed copy: " + copy))
            .flatMap(Function.identity())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" "));
    return new Table.Row(
        (advice.changes().indexOf(change) + 1) + ". " + change.change(),
        null,
        how,
        List.of(
            rise(change, Metric.HIT_RATIO),
            rise(change, Metric.BYTE_HIT_RATIO),
            rise(change, Metric.TRAFFIC_RATIO),
            Entry.bytes(change.cacheBytes())));
  }

  private Entry rise(Recommendation change, Metric metric) {
    double rise = advice.rise(change, metric);
    return Entry.of(rise, Wording::points)
        .noted("to " + Human.percent(metric.value(change.counts())))
        .styled(Entry.verdict(rise, metric));
  }
}
