package org.cachesim.internal.experiment.advice;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.Tweak;

/** One tweak or several together, and the cache that they make. */
record Change(List<Tweak> tweaks, Setup setup) {
  static Change of(Tweak tweak, Setup setup) {
    return new Change(List.of(tweak), setup);
  }

  /** The values of each setting, in their order. The mending of a trap stands alone. */
  static Collection<List<Change>> bySetting(List<Change> changes) {
    return changes.stream()
        .collect(
            Collectors.groupingBy(
                change -> List.of(change.setting(), change.trap()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** The highest of its tweaks'. */
  Tweak.Price price() {
    return Collections.max(tweaks.stream().map(Tweak::price).toList());
  }

  /** That of its first tweak. */
  String setting() {
    return tweaks.get(0).setting();
  }

  /** The known mistake that it alone mends, or empty. */
  String trap() {
    return tweaks.size() == 1 ? tweaks.get(0).trap() : "";
  }

  /**
   * Whether it can go with another: both are edits of different settings, and neither is a risk.
   */
  boolean combinesWith(Change other) {
    return !setup.edits().isEmpty()
        && !other.setup.edits().isEmpty()
        && price() != Tweak.Price.RISK
        && other.price() != Tweak.Price.RISK
        && tweaks.stream().noneMatch(tweak -> tweak.setting().equals(other.setting()));
  }

  Change and(Change other) {
    List<Tweak> both = Stream.concat(tweaks.stream(), other.tweaks.stream()).toList();
    return new Change(both, setup.with(both));
  }

  /** Together, each tweak is named without its reason, which follows a comma. */
  String sentence() {
    if (tweaks.size() == 1) {
      return tweaks.get(0).sentence() + ".";
    }
    return tweaks.stream()
        .map(tweak -> tweak.sentence().replaceFirst(", (so|which|since) .*", ""))
        .map(part -> Character.toLowerCase(part.charAt(0)) + part.substring(1))
        .collect(Collectors.joining("; ", "Together: ", "."));
  }
}
