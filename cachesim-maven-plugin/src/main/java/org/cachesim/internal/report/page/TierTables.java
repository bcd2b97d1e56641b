package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.output.TrafficFigure;
import org.cachesim.internal.experiment.result.Arrangement;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Spread;
import org.cachesim.internal.report.page.Table.Entry;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.support.text.Human;

/** The section on several caches: who serves what, the traffic between them, and each edge. */
record TierTables(ExperimentResult result, Arrangement caches) {
  /** Beyond so many rows of edges, further cells are only in {@code results.json}. */
  private static final int MOST_ROWS = 5_000;

  Section section() {
    List<Table> tables =
        new ArrayList<>(
            List.of(
                shares(
                    "Share of the requests that each tier serves",
                    Counts::requests,
                    Counts::hits,
                    Tiers.Share::hits),
                shares(
                    "Share of the bytes that each tier serves",
                    Counts::bytes,
                    Counts::hitBytes,
                    Tiers.Share::hitBytes),
                traffic()));
    if (caches.edges() > 1) {
      tables.addAll(List.of(spread(), edges()));
    }
    return new Section(
        "tiers",
        "Tiers",
        List.of(
            "A request belongs to the furthest tier that it needed. The traffic includes prefetches."
                + (caches.parent() == null
                    ? ""
                    : " The parent's own hit ratio is over the fetches that reached it, as its log would show it.")
                + (caches.edges() == 1
                    ? ""
                    : " An edge's own hits are those that it served itself.")),
        List.of(),
        tables);
  }

  /** A row for each policy, and a view for each size. */
  private Table byCell(
      String caption, String style, List<String> heads, Function<CellResult, List<Entry>> entries) {
    CellResult main = result.mainCell();
    List<Table.View> views =
        result.cellsOf(main.policy()).stream()
            .map(
                size ->
                    new Table.View(
                        "Edges of " + Human.bytes(size.cacheBytes()),
                        result.cells().stream()
                            .filter(cell -> cell.cacheSize().equals(size.cacheSize()))
                            .map(
                                cell -> new Table.Row(cell.policy(), null, "", entries.apply(cell)))
                            .toList(),
                        List.of(),
                        size.equals(main)))
            .toList();
    return new Table(
        caption,
        List.of(),
        Stream.concat(Stream.of("Policy"), heads.stream()).toList(),
        views,
        style);
  }

  private Table shares(
      String caption,
      ToLongFunction<Counts> all,
      ToLongFunction<Counts> hits,
      ToLongFunction<Tiers.Share> part) {
    return byCell(
        caption,
        "bars",
        Stream.concat(caches.tiers().stream().map(Tiers.Tier::title), Stream.of("Origin")).toList(),
        cell -> {
          long whole = all.applyAsLong(cell.counts());
          return LongStream.concat(
                  caches.tiers().stream().map(cell.tiers()::of).mapToLong(part),
                  LongStream.of(whole - hits.applyAsLong(cell.counts())))
              .mapToObj(count -> Entry.bar((double) count / (double) Math.max(1, whole)))
              .toList();
        });
  }

  private Table traffic() {
    List<TrafficFigure> figures = TrafficFigure.of(caches);
    return byCell(
        "Traffic between the tiers",
        "",
        figures.stream().map(TrafficFigure::title).toList(),
        cell ->
            figures.stream()
                .map(figure -> Entry.of(figure.value().applyAsDouble(cell), figure.text()::apply))
                .toList());
  }

  private Table spread() {
    return byCell(
        "Spread of the edges' own hit ratios",
        "bars",
        List.of("Lowest", "Median", "Highest"),
        cell -> {
          Spread spread = Spread.of(cell.tiers(), Tiers.Edge::hitRatio);
          return Stream.of(spread.least(), spread.median(), spread.most()).map(Entry::bar).toList();
        });
  }

  private Table edges() {
    CellResult main = result.mainCell();
    int columns = main.tiers().hasLoggedHits() ? 5 : 4;
    List<Table.View> views =
        Stream.concat(result.cells().stream().limit(MOST_ROWS / caches.edges()), Stream.of(main))
            .distinct()
            .map(
                cell ->
                    new Table.View(
                        cell.policy() + " at " + Human.bytes(cell.cacheBytes()),
                        cell.tiers().byRequests().stream()
                            .map(
                                edge ->
                                    new Table.Row(
                                        edge.edge(), null, "", entries(edge).subList(0, columns)))
                            .toList(),
                        List.of(),
                        cell.equals(main)))
            .toList();
    return new Table(
        "Each edge" + (views.size() > 1 ? "" : ", for " + views.get(0).label()),
        List.of(),
        List.of(
                "Edge",
                "Requests",
                "Bytes",
                "Own byte hit ratio",
                "Own hit ratio",
                "Logged hit ratio")
            .subList(0, 1 + columns),
        views,
        "bars grouped");
  }

  private static List<Entry> entries(Tiers.Edge edge) {
    boolean idle = edge.requests() == 0;
    return List.of(
        Entry.count(edge.requests()),
        Entry.bytes(edge.bytes()),
        idle ? Entry.NONE : Entry.of(edge.byteHitRatio(), Human::percent),
        idle ? Entry.NONE : Entry.bar(edge.hitRatio()),
        Optional.ofNullable(edge.observedHitRatio()).map(Entry::bar).orElse(Entry.NONE));
  }
}
