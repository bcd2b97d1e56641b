package org.cachesim.internal.experiment.plan;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.breakdown.Grouping;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment asks beyond its cells' counts.
 *
 * @param groupBy null for no groups
 */
public record Questions(List<Target> targets, Grouping.@Nullable By groupBy) {
  static Questions read(
      Declaration given, boolean anyPrefetcher, ReadOptions reading, Mistakes mistakes) {
    String key = Element.TARGET.key();
    List<Target> targets =
        Stream.of(Objects.requireNonNullElse(given.get(Element.TARGET), "").split("[,\\r\\n]", -1))
            .map(String::strip)
            .filter(item -> !item.isEmpty() && !item.equalsIgnoreCase("none"))
            .flatMap(item -> mistakes.read(key, item, Target::parse).stream())
            .distinct()
            .toList();
    if (targets.stream().anyMatch(Target::needsPrefetcher) && !anyPrefetcher) {
      mistakes
          .in(key)
          .add("no policy has a prefetcher, so none has that metric. Add one, such as lru+markov.");
    }
    String by = given.get(Element.GROUP_BY);
    Grouping.By groupBy =
        mistakes
            .read(
                Element.GROUP_BY.key(),
                "none".equalsIgnoreCase(by) ? null : by,
                text -> Names.choose("value", text, Grouping.By.class))
            .orElse(null);
    if (groupBy == Grouping.By.HOST && reading.keys().ignoreHost()) {
      mistakes.add("groupBy=host needs the hosts, which ignoreHost leaves out. Leave one out.");
    }
    return new Questions(targets, groupBy);
  }
}
