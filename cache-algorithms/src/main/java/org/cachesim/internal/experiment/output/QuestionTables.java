package org.cachesim.internal.experiment.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Sizing;
import org.cachesim.internal.simulation.breakdown.Group;
import org.cachesim.internal.simulation.profile.MostMissed;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.TextTable;

/** The console's answers to {@code target} and {@code groupBy}. */
public record QuestionTables(ExperimentResult result) {
  private static final int MOST_URLS = 5;
  private static final int LONGEST_NAME = 60;

  List<String> lines() {
    return Stream.of(sizing(), groups(), mostMissed())
        .filter(table -> table.size() > 1)
        .flatMap(table -> Stream.concat(Stream.of(""), table.stream()))
        .toList();
  }

  static String name(String text) {
    return "  "
        + Printable.of(
            text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "..." : text);
  }

  /** The table of targets; nothing if there are none. */
  public List<String> sizing() {
    TextTable table = new TextTable();
    table.add(
        "Smallest cache for",
        result.sizing().stream()
            .filter(one -> one.policy().equals(result.policies().get(0)))
            .map(Sizing::goal)
            .toList());
    result.sizing().stream()
        .collect(
            Collectors.groupingBy(
                Sizing::policy,
                LinkedHashMap::new,
                Collectors.mapping(Sizing::answer, Collectors.toList())))
        .forEach((policy, answers) -> table.add("  " + policy, answers));
    return result.sizing().isEmpty() ? List.of() : table.lines();
  }

  private List<String> groups() {
    CellResult cell = result.mainCell();
    boolean logged = result.trace().comparableHits().isPresent();
    int columns = logged ? 5 : 4;
    TextTable table = new TextTable();
    table.add(
        "Groups of "
            + cell.policy()
            + " at "
            + Human.bytes(cell.cacheBytes())
            + (result.trace().sample() == null
                ? ""
                : " (rough: the sample lacks most hot objects)"),
        List.of("Requests", "Misses", "Hit ratio", "Byte hit ratio", "Logged").subList(0, columns));
    for (Group group : cell.groups()) {
      table.add(
          name(group.group()),
          List.of(
                  Human.count(group.requests()),
                  Human.count(group.misses()),
                  Human.percent(group.hitRatio()),
                  Human.percent(group.byteHitRatio()),
                  Optional.ofNullable(group.observedHitRatio()).map(Human::percent).orElse("-"))
              .subList(0, columns));
    }
    return table.lines();
  }

  private List<String> mostMissed() {
    MostMissed most = result.trace().profile().mostMissed();
    TextTable table = new TextTable();
    table.add("Missed most by the real cache", List.of("Misses"));
    if (result.listsLoggedMisses()) {
      most.objects().stream()
          .limit(MOST_URLS)
          .forEach(missed -> table.add(name(missed.url()), List.of(Human.count(missed.misses()))));
    }
    return table.lines();
  }
}
