package org.cachesim.internal.trace;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.cachesim.internal.support.text.Human;

/** The lines that are not replayed, each counted under the first reason that applies. */
public record Skipped(
    long malformed,
    long excluded,
    long method,
    long status,
    long dynamic,
    long embedded,
    long empty)
    implements Serializable {
  public static final Skipped NONE = new Skipped(0, 0, 0, 0, 0, 0, 0);

  /** Each reason's name and count, in the order in which they are tried. */
  public Map<String, Long> byReason() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("malformed", malformed);
    counts.put("excluded", excluded);
    counts.put("method", method);
    counts.put("status", status);
    counts.put("dynamic", dynamic);
    counts.put("embedded", embedded);
    counts.put("empty", empty);
    return counts;
  }

  public long total() {
    return malformed + excluded + method + status + dynamic + embedded + empty;
  }

  /** The reasons that apply, for a message: {@code 1,734 method, 76 empty}. */
  public String describe() {
    return byReason().entrySet().stream()
        .filter(reason -> reason.getValue() > 0)
        .map(reason -> Human.count(reason.getValue()) + " " + reason.getKey())
        .collect(Collectors.joining(", "));
  }
}
