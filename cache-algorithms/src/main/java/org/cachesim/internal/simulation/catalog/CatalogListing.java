package org.cachesim.internal.simulation.catalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.spi.Provider;

/** The catalog as lines of text: each name with its options and defaults, then what they mean. */
public final class CatalogListing {
  private CatalogListing() {}

  public static List<String> lines(Catalog catalog) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Write a policy as name[:key=value]...[+addon[:key=value]...]; key=a/b/c tries each value.");
    for (Catalog.Family family : catalog.families()) {
      lines.add("");
      lines.add(family.title());
      Set<String> meanings = new LinkedHashSet<>();
      for (Provider member : family.members()) {
        lines.add(
            row(
                "  " + (member instanceof PolicyType ? "" : "+") + member.name(),
                member.description()));
        if (!member.options().isEmpty()) {
          lines.add(
              row(
                  "",
                  member.options().stream()
                      .map(option -> ":" + option.key() + "=" + option.defaultValue())
                      .collect(Collectors.joining(" "))));
        }
        member
            .options()
            .forEach(option -> meanings.add(row("    :" + option.key(), option.description())));
      }
      if (!meanings.isEmpty()) {
        lines.add("  where");
        lines.addAll(meanings);
      }
    }
    return lines;
  }

  private static String row(String left, String right) {
    return String.format(Locale.ROOT, "%-17s %s", left, right).stripTrailing();
  }
}
