package org.cachesim.internal.simulation.catalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.spi.Option;
import org.cachesim.spi.Provider;

/** The catalog as lines of text: each name with its options and defaults, then what they mean. */
public final class CatalogListing {
  private static final int WIDEST = 100;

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
                "  "
                    + (member instanceof PolicyType || member instanceof ServerType ? "" : "+")
                    + member.name(),
                member.description()));
        defaults(member).forEach(line -> lines.add(row("", line)));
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

  /** A provider's options with their defaults, in lines that fit a console. */
  private static List<String> defaults(Provider member) {
    List<String> lines = new ArrayList<>();
    for (Option<?> option : member.options()) {
      String word = ":" + option.key() + "=" + option.defaultValue();
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + word.length() < WIDEST) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  private static String row(String left, String right) {
    return String.format(Locale.ROOT, "%-17s %s", left, right).stripTrailing();
  }
}
