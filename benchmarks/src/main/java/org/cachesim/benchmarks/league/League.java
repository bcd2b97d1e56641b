package org.cachesim.benchmarks.league;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.benchmarks.suite.Policies;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets {@code horizon} against the best other policy on each of some traces. It times nothing. */
@Command(
    name = "league",
    description = "Gives horizon's lead on each trace, also with a limited history.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class League implements Callable<Integer> {
  private static final List<Integer> HISTORIES = List.of(1, 4, 16);

  @Parameters(paramLabel = "TRACE", arity = "1..*", description = "A log, a folder or a glob.")
  List<String> traces;

  @Option(
      names = "--peers",
      split = ",",
      paramLabel = "NAME",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "By default, every classic, modern and learned policy.")
  List<String> peers =
      Catalog.builtIn().policies().stream()
          .filter(type -> Set.of(PolicyType.Trait.LEARNS).containsAll(type.traits()))
          .map(PolicyType::name)
          .filter(name -> !name.equals("horizon"))
          .toList();

  @Override
  public Integer call() {
    TextTable table = new TextTable();
    List<String> heads = new ArrayList<>(List.of("horizon", "Bound", "Best peer", "Lead"));
    HISTORIES.forEach(times -> heads.add("History " + times + "x"));
    heads.addAll(List.of("Best for bytes", "Lead for bytes"));
    table.add("Mean of four sizes, in %", heads);
    WorkFolder work = WorkFolder.standard();
    checkPeers();
    traces.forEach(work::files);
    for (String trace : traces) {
      System.out.println("Replaying " + trace);
      try {
        table.add(trace, row(new Standings(work, work.open(trace))));
      } catch (BadInputException e) {
        throw new BadInputException(
            trace + ": " + e.getMessage() + " Or leave this trace out, or choose --peers.");
      }
    }
    table.lines().forEach(System.out::println);
    return 0;
  }

  private void checkPeers() {
    if (peers.isEmpty()) {
      throw new BadInputException("--peers names no policy. Give some, as in --peers gdsf,lirs.");
    }
    for (String peer : peers) {
      if (Policies.named(peer).isServer()) {
        throw new BadInputException(
            "--peers takes policies, and " + peer + " is a server's model. Leave it out.");
      }
    }
  }

  private List<String> row(Standings standings) {
    List<Standings.Standing> others = standings.of(peers);
    Standings.Standing forHits = best(others, Standings.Standing::hits);
    Standings.Standing forBytes = best(others, Standings.Standing::bytes);
    List<Standings.Standing> own = standings.of(List.of("horizon", "horizon:objective=bytes"));
    List<String> row = new ArrayList<>();
    row.add(points("%.2f", own.get(0).hits()));
    row.add(points("%.2f", standings.bound()));
    row.add(forHits.policy());
    row.add(points("%+.2f", own.get(0).hits() - forHits.hits()));
    for (Standings.Standing limited : standings.withHistories(HISTORIES)) {
      row.add(points("%+.2f", limited.hits() - forHits.hits()));
    }
    row.add(forBytes.policy());
    row.add(points("%+.2f", own.get(1).bytes() - forBytes.bytes()));
    return row;
  }

  private static Standings.Standing best(
      List<Standings.Standing> all, ToDoubleFunction<Standings.Standing> ratio) {
    return all.stream().max(Comparator.comparingDouble(ratio)).orElseThrow();
  }

  private static String points(String format, double ratio) {
    return String.format(Locale.ROOT, format, 100 * ratio);
  }
}
