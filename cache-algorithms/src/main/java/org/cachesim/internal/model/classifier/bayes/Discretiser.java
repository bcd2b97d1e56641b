package org.cachesim.internal.model.classifier.bayes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cachesim.internal.model.classifier.base.Elementary;
import org.cachesim.internal.model.classifier.base.Rows;

/**
 * Cuts a feature into intervals, after Fayyad and Irani, "Multi-Interval Discretization of
 * Continuous-Valued Attributes for Classification Learning": cut where the class entropy falls
 * most, and go on in both parts for as long as a cut saves more bits than it takes to describe.
 */
final class Discretiser {
  private final float[] values;
  private final int[] positivesBefore;

  private record Span(int from, int to) {}

  private Discretiser(Rows rows, int feature) {
    int[] order = rows.orderBy(feature);
    values = new float[order.length];
    positivesBefore = new int[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      values[i] = rows.row(order[i])[feature];
      positivesBefore[i + 1] = positivesBefore[i] + (rows.label(order[i]) ? 1 : 0);
    }
  }

  /** The cuts in rising order, each halfway between two values. */
  static double[] cuts(Rows rows, int feature) {
    return new Discretiser(rows, feature).cuts();
  }

  private double[] cuts() {
    List<Double> cuts = new ArrayList<>();
    Deque<Span> open = new ArrayDeque<>(List.of(new Span(0, values.length)));
    while (!open.isEmpty()) {
      Span span = open.pop();
      int cut = bestCut(span.from(), span.to());
      if (cut > 0 && pays(span.from(), cut, span.to())) {
        cuts.add(((double) values[cut - 1] + values[cut]) / 2);
        open.push(new Span(span.from(), cut));
        open.push(new Span(cut, span.to()));
      }
    }
    return cuts.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  /** The first row above the best cut, or 0 if no cut gains anything. */
  private int bestCut(int from, int to) {
    int best = 0;
    double least = information(from, to);
    for (int cut = from + 1; cut < to; cut++) {
      if (values[cut - 1] < values[cut]) {
        double left = information(from, cut) + information(cut, to);
        if (left < least) {
          least = left;
          best = cut;
        }
      }
    }
    return best;
  }

  /** The minimum description length rule. A span that a cut improves holds both classes. */
  private boolean pays(int from, int cut, int to) {
    double saved = information(from, to) - information(from, cut) - information(cut, to);
    double delta =
        Elementary.log2(3 * 3 - 2)
            - (classesTimesEntropy(from, to)
                - classesTimesEntropy(from, cut)
                - classesTimesEntropy(cut, to));
    return saved > Elementary.log2(to - from - 1) + delta;
  }

  /** With one class the entropy is 0, so the number of classes can stand as 2. */
  private double classesTimesEntropy(int from, int to) {
    return 2 * information(from, to) / (to - from);
  }

  private double information(int from, int to) {
    int positives = positivesBefore[to] - positivesBefore[from];
    return Elementary.information(positives, to - from - positives);
  }
}
