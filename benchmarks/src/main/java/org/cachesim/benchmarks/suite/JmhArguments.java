package org.cachesim.benchmarks.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.support.error.BadInputException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Adds to a JMH command line the defaults that an annotation cannot hold. */
public final class JmhArguments {
  private JmhArguments() {}

  /** The arguments, with all that the registries know for each parameter that they leave out. */
  public static List<String> complete(List<String> given) {
    CommandLineOptions options;
    try {
      options = new CommandLineOptions(given.toArray(String[]::new));
    } catch (CommandLineOptionException e) {
      throw new BadInputException(
          e.getMessage() + ". Use -h for JMH's flags, or --help for the commands.", e);
    }
    List<String> arguments = new ArrayList<>(given);
    defaults()
        .forEach(
            (name, values) -> {
              if (!options.getParameter(name).hasValue()) {
                arguments.addAll(List.of("-p", name + "=" + String.join(",", values)));
              }
            });
    if (!options.shouldFailOnError().hasValue()) {
      arguments.addAll(List.of("-foe", "true"));
    }
    arguments.addAll(List.of("-prof", PerRequest.class.getName()));
    return arguments;
  }

  private static Map<String, List<String>> defaults() {
    return new TreeMap<>(
        Map.of(
            "policy",
            Policies.catalog().policies().stream().map(PolicyType::name).toList(),
            "classifier",
            ClassifierInference.names(),
            "prefetcher",
            PrefetchLookup.names(),
            "format",
            LogParsing.names()));
  }
}
