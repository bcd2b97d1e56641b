package org.cachesim.benchmarks.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The gate on speed: it passes only if every benchmark is shown to be within the margin. */
@Command(
    name = "compare",
    description =
        "Compares two JMH result files, and exits with 1 on a slowdown, or 3 if it cannot tell.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class Compare implements Callable<Integer> {
  private static final int SLOWER = 1;
  private static final int CANNOT_TELL = 3;

  @Parameters(index = "0", paramLabel = "BEFORE", description = "The earlier run's JSON.")
  Path before;

  @Parameters(index = "1", paramLabel = "AFTER", description = "The later run's JSON.")
  Path after;

  @Option(names = "--margin", paramLabel = "SHARE", description = "The slowdown that is allowed.")
  String margin = "10%";

  @Override
  public Integer call() {
    double allowed = Quantities.ratio(margin).doubleValue();
    if (allowed < 0 || (allowed > 1 && !margin.endsWith("%"))) {
      throw new BadInputException(
          Printable.quote(margin) + " is not a margin. Write it as 0.1 or as 10%.");
    }
    Map<String, JmhResult> earlier = new LinkedHashMap<>();
    JmhResult.read(before).forEach(result -> earlier.put(result.name(), result));
    List<Change> changes = new ArrayList<>();
    List<String> unmatched = new ArrayList<>();
    for (JmhResult later : JmhResult.read(after)) {
      JmhResult match = earlier.remove(later.name());
      if (match == null) {
        unmatched.add("Only in " + after + ": " + later.name());
      } else {
        changes.add(new Change(match, later));
      }
    }
    earlier.keySet().forEach(name -> unmatched.add("Only in " + before + ": " + name));
    if (changes.isEmpty()) {
      throw new BadInputException(
          before
              + " and "
              + after
              + " have no benchmark in common. Run both with the same mode and parameters.");
    }
    table(changes, allowed).lines().forEach(System.out::println);
    unmatched.forEach(System.out::println);
    List<Change.Verdict> verdicts =
        changes.stream().map(change -> change.verdict(allowed)).toList();
    int slower = Collections.frequency(verdicts, Change.Verdict.SLOWER);
    int unclear = Collections.frequency(verdicts, Change.Verdict.UNCLEAR);
    System.out.println(
        "Slower by more than " + margin + ": " + slower + " of " + changes.size() + ".");
    if (unclear > 0) {
      System.out.println(
          "Cannot tell for "
              + unclear
              + ": the error bars are too wide or missing. Run both again on an idle machine, with more forks (-f) or iterations (-i), or allow a wider --margin.");
    }
    if (!earlier.isEmpty()) {
      System.out.println(
          "Cannot tell for "
              + earlier.size()
              + " that "
              + after
              + " lacks. Run the same benchmarks both times.");
    }
    return slower > 0 ? SLOWER : unclear > 0 || !earlier.isEmpty() ? CANNOT_TELL : 0;
  }

  private static TextTable table(List<Change> changes, double allowed) {
    TextTable table = new TextTable();
    table.add("Benchmark", List.of("Before", "After", "Unit", "Time"));
    for (Change change : changes) {
      table.add(
          change.after().name(),
          List.of(
              change.before().describe(),
              change.after().describe(),
              change.after().unit(),
              String.format(Locale.ROOT, "%+.1f%%", 100 * change.slowdown()),
              change.verdict(allowed).label));
    }
    return table;
  }
}
