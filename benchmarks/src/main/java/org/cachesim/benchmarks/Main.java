package org.cachesim.benchmarks;

import java.io.IOException;
import java.util.List;
import org.cachesim.benchmarks.league.League;
import org.cachesim.benchmarks.report.Compare;
import org.cachesim.benchmarks.report.Overview;
import org.cachesim.benchmarks.suite.JmhArguments;
import org.cachesim.benchmarks.whole.AdviceTimes;
import org.cachesim.benchmarks.whole.Compile;
import org.cachesim.benchmarks.whole.Defaults;
import org.cachesim.benchmarks.whole.EdgeCells;
import org.cachesim.benchmarks.whole.Generate;
import org.cachesim.benchmarks.whole.Horizon;
import org.cachesim.benchmarks.whole.Race;
import org.cachesim.benchmarks.whole.Scale;
import org.cachesim.benchmarks.whole.Scores;
import org.cachesim.benchmarks.whole.ServerCells;
import org.cachesim.benchmarks.whole.SizeSweep;
import org.cachesim.internal.support.error.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs the command that the first argument names, or else hands all arguments to JMH. */
@Command(
    name = "java -jar benchmarks.jar",
    description =
        "Runs a command, or else JMH with its own flags: -l lists the suites, -h the flags.",
    subcommands = {
      Overview.class,
      Compare.class,
      Race.class,
      Compile.class,
      Scale.class,
      Scores.class,
      Horizon.class,
      League.class,
      Defaults.class,
      ServerCells.class,
      EdgeCells.class,
      SizeSweep.class,
      AdviceTimes.class,
      Generate.class
    })
public final class Main {
  private static final int BAD_INPUT = 2;

  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this.")
  boolean help;

  private Main() {}

  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    CommandLine commands =
        new CommandLine(new Main())
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (failure instanceof BadInputException refusal) {
                    return refuse(refusal);
                  }
                  throw failure;
                });
    commands
        .getCommandSpec()
        .subcommands()
        .values()
        .forEach(command -> command.getCommandSpec().usageMessage().showDefaultValues(true));
    if (args.length == 0 || args[0].equals("--help")) {
      commands.usage(System.out);
    } else if (commands.getSubcommands().containsKey(args[0])) {
      System.exit(commands.execute(args));
    } else {
      try {
        org.openjdk.jmh.Main.main(JmhArguments.complete(List.of(args)).toArray(String[]::new));
      } catch (BadInputException refusal) {
        System.exit(refuse(refusal));
      }
    }
  }

  private static int refuse(BadInputException refusal) {
    System.err.println(refusal.getMessage());
    return BAD_INPUT;
  }
}
