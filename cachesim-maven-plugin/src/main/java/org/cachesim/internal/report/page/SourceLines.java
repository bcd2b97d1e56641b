package org.cachesim.internal.report.page;

import java.util.List;
import org.cachesim.internal.trace.SampleLine;
import org.cachesim.internal.trace.TraceSummary;

/** The section on how the log was read. */
record SourceLines(TraceSummary trace) {
  Section section() {
    List<Table.Row> rows =
        trace.samples().stream()
            .map(SampleLine::cells)
            .map(
                cells ->
                    new Table.Row(
                        cells.get(0),
                        null,
                        "",
                        cells.stream().skip(1).map(Table.Entry::text).toList()))
            .toList();
    return new Section(
        "source",
        "Source",
        List.of("Read as " + trace.source() + "."),
        List.of(),
        List.of(
            Table.of("A few lines as they were understood", "samples", SampleLine.HEADS, rows)));
  }
}
