package org.cachesim.internal.experiment.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Arrangement;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Spread;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;

/** The console's tables for several caches: who serves what, the traffic, and the edges. */
record TierSummary(ExperimentResult result, Arrangement caches) {
  /** Of more cells, only those at the most telling size are shown. */
  private static final int MOST_CELLS = 12;

  private static final int MOST_EDGES = 8;
  private static final int BUSIEST = 5;

  List<String> lines() {
    List<CellResult> cells =
        result.cells().size() <= MOST_CELLS
            ? result.cells()
            : result.cells().stream()
                .filter(cell -> cell.cacheSize().equals(result.mainCell().cacheSize()))
                .toList();
    return Stream.of(
            shares(cells), traffic(cells), caches.edges() > 1 ? edges() : List.<String>of())
        .filter(table -> !table.isEmpty())
        .flatMap(table -> Stream.concat(Stream.of(""), table.stream()))
        .toList();
  }

  private String label(CellResult cell) {
    return cell.policy()
        + " at "
        + (cell.isAtConfiguredSize()
            ? Human.bytes(cell.cacheBytes())
            : ConsoleSummary.heading(result, cell));
  }

  private List<String> shares(List<CellResult> cells) {
    TextTable table = new TextTable();
    table.add(
        "Requests / bytes served by",
        Stream.concat(caches.tiers().stream().map(Tiers.Tier::title), Stream.of("Origin"))
            .toList());
    for (CellResult cell : cells) {
      Counts counts = cell.counts();
      table.add(
          "  " + label(cell),
          Stream.concat(
                  caches.tiers().stream()
                      .map(cell.tiers()::of)
                      .map(tier -> share(tier.hits(), tier.hitBytes(), counts)),
                  Stream.of(
                      share(
                          counts.requests() - counts.hits(),
                          counts.bytes() - counts.hitBytes(),
                          counts)))
              .toList());
    }
    return table.lines();
  }

  private static String share(long requests, long bytes, Counts all) {
    return String.format(
        Locale.ROOT,
        "%8s / %6s",
        Human.percent((double) requests / (double) all.requests()),
        Human.percent((double) bytes / (double) Math.max(1, all.bytes())));
  }

  private List<String> traffic(List<CellResult> cells) {
    List<TrafficFigure> figures = TrafficFigure.of(caches);
    TextTable table = new TextTable();
    table.add("Traffic", figures.stream().map(TrafficFigure::title).toList());
    for (CellResult cell : cells) {
      table.add(
          "  " + label(cell),
          figures.stream()
              .map(figure -> figure.text().apply(figure.value().applyAsDouble(cell)))
              .toList());
    }
    return table.lines();
  }

  private List<String> edges() {
    CellResult cell = result.mainCell();
    Tiers tiers = cell.tiers();
    boolean many = tiers.edges().size() > MOST_EDGES;
    int columns = tiers.hasLoggedHits() ? 4 : 3;
    TextTable table = new TextTable();
    table.add(
        (many ? "Busiest edges, " : "Each edge, ") + label(cell),
        List.of("Requests", "Own hit ratio", "Own byte hit ratio", "Logged").subList(0, columns));
    for (Tiers.Edge edge : tiers.byRequests().subList(0, many ? BUSIEST : tiers.edges().size())) {
      table.add(
          QuestionTables.name(edge.edge()),
          List.of(
                  Human.count(edge.requests()),
                  edge.requests() == 0 ? "-" : Human.percent(edge.hitRatio()),
                  edge.requests() == 0 ? "-" : Human.percent(edge.byteHitRatio()),
                  Optional.ofNullable(edge.observedHitRatio()).map(Human::percent).orElse("-"))
              .subList(0, columns));
    }
    if (many) {
      table.add(
          "  (highest of the " + Human.count(tiers.edges().size()) + ")",
          spread(tiers, Spread::most));
      table.add("  (median)", spread(tiers, Spread::median));
      table.add("  (lowest)", spread(tiers, Spread::least));
    }
    return table.lines();
  }

  private static List<String> spread(Tiers tiers, ToDoubleFunction<Spread> figure) {
    return List.of(
        Human.count(Math.round(figure.applyAsDouble(Spread.ofRequests(tiers)))),
        Human.percent(figure.applyAsDouble(Spread.of(tiers, Tiers.Edge::hitRatio))),
        Human.percent(figure.applyAsDouble(Spread.of(tiers, Tiers.Edge::byteHitRatio))));
  }
}
