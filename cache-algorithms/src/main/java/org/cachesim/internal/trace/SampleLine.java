package org.cachesim.internal.trace;

import java.io.Serializable;
import java.util.List;

/** A line of a log as it was understood, ready to show: no client, and no query's values. */
public record SampleLine(
    String time, String method, String status, String bytes, String verdict, String key)
    implements Serializable {
  public static final List<String> HEADS =
      List.of("Time (UTC)", "Method", "Status", "Bytes", "Verdict", "Key");

  public static SampleLine of(List<String> cells) {
    return new SampleLine(
        cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4), cells.get(5));
  }

  /** In the order of the heads. */
  public List<String> cells() {
    return List.of(time, method, status, bytes, verdict, key);
  }
}
