package org.cachesim.internal.model.usage.visit;

import java.time.Duration;
import java.util.Optional;
import org.cachesim.internal.support.text.Quantities;

/**
 * Where a visit ends.
 *
 * @param longest how long it lasts from its first request, as in Huang and others; if empty, it
 *     ends with a gap of more than 30 minutes
 */
public record VisitRule(Optional<Duration> longest) {
  public static final VisitRule IDLE = new VisitRule(Optional.empty());

  /** As a user writes it. */
  public String name() {
    return longest.map(Quantities::text).orElse("idle");
  }

  /** What tells a finding from that under the usual rule. */
  public static String remark(String name) {
    return name.equals(IDLE.name()) ? "" : " (visits of at most " + name + ")";
  }
}
