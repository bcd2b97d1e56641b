package org.cachesim.internal.experiment.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.cachesim.internal.experiment.result.Arrangement;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.support.text.Human;

/** A column of the table of traffic between tiers, on the console and in the report. */
public record TrafficFigure(
    String title, ToDoubleFunction<CellResult> value, DoubleFunction<String> text) {
  /** Those that these caches have. */
  public static List<TrafficFigure> of(Arrangement caches) {
    List<TrafficFigure> figures = new ArrayList<>();
    figures.add(bytes("To clients", cell -> cell.counts().bytes()));
    if (caches.siblings()) {
      figures.add(bytes("From siblings", cell -> cell.tiers().traffic().bytesFromSiblings()));
    }
    if (caches.parent() != null) {
      figures.add(bytes("From parent", cell -> cell.tiers().traffic().bytesFromParent()));
    }
    figures.add(bytes("From origin", cell -> cell.tiers().traffic().bytesFromOrigin()));
    if (caches.parent() != null) {
      figures.add(
          new TrafficFigure(
              "Parent's own hit ratio",
              cell -> cell.tiers().traffic().parentHitRatio(),
              Human::percent));
    }
    return figures;
  }

  private static TrafficFigure bytes(String title, ToLongFunction<CellResult> bytes) {
    return new TrafficFigure(
        title, cell -> (double) bytes.applyAsLong(cell), value -> Human.bytes((long) value));
  }
}
