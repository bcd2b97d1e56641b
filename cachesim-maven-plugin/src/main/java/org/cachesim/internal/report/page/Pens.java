package org.cachesim.internal.report.page;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Curve;

/** The pen of each policy that the charts show, which is the same all over the report. */
record Pens(Map<String, Pen> byPolicy) {
  /** With too many policies: the reference, and the best for hits and for bytes by turns. */
  static Pens of(Comparison comparison) {
    List<Curve> hits = comparison.ranked(Metric.HIT_RATIO);
    List<Curve> bytes = comparison.ranked(Metric.BYTE_HIT_RATIO);
    Set<String> shown = new HashSet<>(Set.of(comparison.reference().policy()));
    for (int i = 0; i < 2 * hits.size() && shown.size() < Pen.MOST; i++) {
      shown.add((i % 2 == 0 ? hits : bytes).get(i / 2).policy());
    }
    Map<String, Pen> pens = new HashMap<>();
    for (Curve curve : comparison.curves()) {
      if (shown.contains(curve.policy())) {
        pens.put(curve.policy(), Pen.number(pens.size()));
      }
    }
    return new Pens(pens);
  }

  boolean shows(Curve curve) {
    return byPolicy.containsKey(curve.policy());
  }

  /** For a curve that is shown. */
  Pen pen(Curve curve) {
    return Objects.requireNonNull(byPolicy.get(curve.policy()));
  }

  Table.Row row(Curve curve, List<Table.Entry> entries) {
    return new Table.Row(
        curve.policy(), byPolicy.get(curve.policy()), curve.ideal() ? "ideal" : "", entries);
  }
}
