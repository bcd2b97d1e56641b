package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.report.page.Table.Entry;
import org.cachesim.internal.simulation.breakdown.Group;
import org.cachesim.internal.simulation.breakdown.MissSplit;
import org.cachesim.internal.simulation.profile.MostMissed;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/** The section on the misses: their causes, their groups and their URLs. */
record MissTables(ExperimentResult result) {
  /** Of more cells, the groups are only in {@code results.json}. */
  private static final int MOST_CELLS = 100;

  private static final List<String> MEANINGS =
      List.of(
          "no cache can serve them",
          "by the response, or the cache's rules",
          "or changed or purged; more room would not help",
          "for lack of room");

  Section section() {
    return new Section(
        "misses",
        "Misses",
        List.of(guide()),
        List.of(),
        Stream.concat(
                split().map(MissTables::causes).stream(),
                Stream.concat(
                    Stream.of(urls()), Stream.ofNullable(result.isGrouped() ? groups() : null)))
            .filter(table -> !table.isEmpty())
            .toList());
  }

  private String guide() {
    return (split().isPresent()
            ? "Only the evicted misses yield to more room or a better policy."
            : "With several caches, the misses are not split by cause.")
        + (result.trace().sample() == null
            ? ""
            : " The causes and URLs are those of the sample. Its groups are scaled up with no correction for hot objects, so they are rough.")
        + (result.isGrouped() ? "" : " To see them by host, directory or type, set groupBy.");
  }

  private static String whose(@Nullable String policy, @Nullable Long cacheBytes) {
    return policy == null || cacheBytes == null
        ? "the real cache"
        : policy + " at " + Human.bytes(cacheBytes);
  }

  private Optional<MissSplit> split() {
    Advice advice = result.advice();
    return Optional.ofNullable(
        advice == null ? result.trace().profile().misses() : advice.misses());
  }

  private static Table causes(MissSplit split) {
    List<Table.Row> rows = new ArrayList<>();
    split
        .byCause()
        .forEach(
            (cause, misses) ->
                rows.add(
                    new Table.Row(
                        cause,
                        null,
                        MEANINGS.get(rows.size()),
                        List.of(Entry.count(misses), Entry.share(misses, split.misses())))));
    return Table.of(
        "Why "
            + whose(split.policy(), split.cacheBytes())
            + " misses, in "
            + Human.count(split.requests(), "request"),
        "half bars",
        List.of("Cause", "Misses", "Share"),
        rows);
  }

  private Table urls() {
    MostMissed most = result.trace().profile().mostMissed();
    return Table.of(
        "URLs that "
            + whose(most.policy(), most.cacheBytes())
            + " missed most"
            + (most.to() == result.trace().replayed().requests()
                ? ""
                : ", in requests "
                    + Human.count(most.from() + 1)
                    + " to "
                    + Human.count(most.to())),
        "half urls",
        List.of("URL", "Misses", "Size"),
        most.objects().stream()
            .map(
                missed ->
                    Table.Row.of(
                        missed.url(),
                        Entry.count(missed.misses()),
                        Entry.bytes(missed.sizeBytes())))
            .toList());
  }

  private Table groups() {
    CellResult main = result.mainCell();
    boolean logged = result.trace().comparableHits().isPresent();
    int columns = logged ? 5 : 4;
    List<Table.View> views = new ArrayList<>();
    for (CellResult cell :
        Stream.concat(result.cells().stream().limit(MOST_CELLS), Stream.of(main))
            .distinct()
            .toList()) {
      long misses = cell.groups().stream().mapToLong(Group::misses).sum();
      List<Table.Row> rows =
          cell.groups().stream()
              .map(
                  group ->
                      new Table.Row(
                          group.group(),
                          null,
                          "",
                          List.of(
                                  Entry.count(group.requests()),
                                  Entry.share(group.misses(), misses),
                                  Entry.of(group.byteHitRatio(), Human::percent),
                                  Entry.bar(group.hitRatio()),
                                  Optional.ofNullable(group.observedHitRatio())
                                      .map(Entry::bar)
                                      .orElse(Entry.NONE))
                              .subList(0, columns)))
              .toList();
      views.add(
          new Table.View(
              whose(cell.policy(), cell.cacheBytes()), rows, List.of(), cell.equals(main)));
    }
    return new Table(
        "Groups",
        List.of(),
        List.of(
                "Group",
                "Requests",
                "Share of misses",
                "Byte hit ratio",
                "Hit ratio",
                "Logged hit ratio")
            .subList(0, 1 + columns),
        views,
        "bars grouped");
  }
}
