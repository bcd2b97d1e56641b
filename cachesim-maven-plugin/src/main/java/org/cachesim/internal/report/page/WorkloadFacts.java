package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.report.chart.Axis;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.chart.Plot;
import org.cachesim.internal.report.chart.Plot.Point;
import org.cachesim.internal.report.chart.Plot.Series;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.report.page.Table.Entry;
import org.cachesim.internal.report.page.Table.Row;
import org.cachesim.internal.simulation.profile.Popularity;
import org.cachesim.internal.simulation.profile.TypeShare;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.TraceSummary;

/** The section on the traffic itself. */
record WorkloadFacts(TraceFacts facts) {
  private static final Map<String, String> REASONS =
      Map.of(
          "malformed",
          "could not be read",
          "excluded",
          "by include or exclude",
          "method",
          "such as POST or CONNECT",
          "status",
          "other than 200",
          "dynamic",
          "a query or a script",
          "embedded",
          "not a page",
          "empty",
          "no bytes");

  Section section() {
    TraceSummary trace = facts.replayed();
    if (trace.objects() == 0) {
      return new Section(
          "workload",
          "Workload",
          List.of("No request is of a kind that a policy may store."),
          List.of(),
          List.of(lines()));
    }
    Popularity popularity = facts.profile().popularity();
    String oneTime =
        "One-time objects, which no cache can serve, are "
            + Wording.share(
                (double) popularity.oneTimeObjects() / (double) facts.profile().objects())
            + " of the "
            + Human.count(
                facts.profile().objects(),
                facts.profile().objects() > trace.objects() ? "stored item" : "object")
            + ", "
            + Wording.share(
                (double) popularity.oneTimeObjects() / (double) facts.profile().lookups())
            + (facts.profile().lookups() == trace.requests()
                ? " of the requests and "
                : " of the requests for them and ")
            + Wording.share((double) popularity.oneTimeBytes() / (double) facts.profile().bytes())
            + (facts.profile().bytes() == trace.footprintBytes()
                ? " of the footprint, the "
                : " of the ")
            + Human.bytes(facts.profile().bytes())
            + " that would hold every object.";
    return new Section(
        "workload",
        "Workload",
        List.of(
            (facts.sample() == null ? "" : "This is the sample, not scaled up. ")
                + oneTime
                + " "
                + zipf()),
        List.of(popularity()),
        Stream.of(sizes(), lines(), types()).filter(table -> !table.isEmpty()).toList());
  }

  private String zipf() {
    Popularity.Zipf zipf = facts.profile().popularity().zipf();
    return zipf == null
        ? "Too few objects are asked for twice to fit a Zipf slope."
        : "Among the objects that are asked for again, popularity has a Zipf slope of "
            + Wording.decimal(zipf.slope())
            + ": the higher it is, the more a small cache can serve.";
  }

  private Plot popularity() {
    Popularity popularity = facts.profile().popularity();
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "objects (a sample)",
            Pen.POINTS,
            popularity.ranks().stream()
                .map(rank -> new Point(rank.rank(), (double) rank.requests()))
                .toList()));
    Popularity.Zipf zipf = popularity.zipf();
    if (zipf != null) {
      series.add(
          new Series(
              "Zipf, slope " + Wording.decimal(zipf.slope()),
              Pen.LIMIT,
              IntStream.of(1, zipf.lastRank())
                  .mapToObj(rank -> new Point(rank, zipf.requests(rank)))
                  .toList()));
    }
    return new Plot(
        "popularity",
        "Popularity",
        "Requests by rank of popularity. The first object has "
            + Human.count(popularity.ranks().get(0).requests(), "request")
            + ". "
            + zipf(),
        Axis.decades("Rank of the object (log scale)", facts.profile().objects()),
        Axis.decades(
            "Requests (log scale)", (long) Math.ceil(Plot.range(series, Point::y).getMax())),
        series);
  }

  private Table lines() {
    TraceSummary trace = facts.summary();
    long all = trace.requests() + trace.skipped().total();
    List<Row> rows = new ArrayList<>();
    rows.add(
        Row.of(
            facts.sample() == null ? "replayed" : "sampled from",
            Entry.count(trace.requests()),
            Entry.share(trace.requests(), all)));
    trace
        .skipped()
        .byReason()
        .forEach(
            (reason, count) -> {
              if (count > 0) {
                rows.add(
                    new Row(
                        "dropped: " + reason,
                        null,
                        REASONS.getOrDefault(reason, ""),
                        List.of(Entry.count(count), Entry.share(count, all))));
              }
            });
    return Table.of("Lines of the log", "half", List.of("Fate", "Lines", "Share"), rows);
  }

  private Table types() {
    TraceSummary trace = facts.replayed();
    return Table.of(
        "Content types",
        "half",
        List.of("Type", "Requests", "Bytes"),
        facts.profile().types().stream()
            .sorted(Comparator.comparingLong(TypeShare::requests).reversed())
            .map(
                type ->
                    Row.of(
                        Names.of(type.type()),
                        Entry.share(type.requests(), trace.requests()),
                        Entry.share(type.bytes(), trace.bytes())))
            .toList());
  }

  private Table sizes() {
    return Table.of(
        "Object sizes",
        "half",
        List.of("Size", "Objects", "Requests", "Footprint"),
        facts.profile().sizes().stream()
            .map(
                band ->
                    Row.of(
                        (band.fromBytes() == 0 ? "under " : Human.bytes(band.fromBytes()) + " to ")
                            + Human.bytes(band.toBytes()),
                        Entry.share(band.objects(), facts.profile().objects()),
                        Entry.share(band.requests(), facts.profile().lookups()),
                        Entry.share(band.footprintBytes(), facts.profile().bytes())))
            .toList());
  }
}
