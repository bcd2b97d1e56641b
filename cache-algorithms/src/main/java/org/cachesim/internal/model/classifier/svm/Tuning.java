package org.cachesim.internal.model.classifier.svm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cachesim.internal.support.text.Names;

/**
 * Where the search for C and gamma looks, and what for.
 *
 * @param c the only C to try, if the user gave one
 * @param gamma the only gamma to try, if the user gave one
 * @param searchRows the most rows to cross-validate on
 */
public record Tuning(
    Grid grid, Optional<Double> c, Optional<Double> gamma, Criterion criterion, int searchRows) {
  public static final Tuning DEFAULT =
      new Tuning(Grid.SMALL, Optional.empty(), Optional.empty(), Criterion.GMEAN, 1_000);

  /** What users are told where {@link #isCorner} holds. */
  public static final String CORNER =
      "That is a corner of the search's grid, so a better pair may lie beyond: set c and gamma to try one, for a policy as in svm-gdsf:c=128:gamma=64.";

  /** The values to try. */
  public enum Grid {
    /** 12 points. */
    SMALL,
    /**
     * The 110 points of Hsu, Chang and Lin, "A Practical Guide to Support Vector Classification".
     */
    FULL
  }

  /** What the SVM is to be good at. */
  public enum Criterion {
    /** Both classes count the same, in the search and by their weights in training. */
    GMEAN,
    /** Every row counts the same, as in the papers. */
    ACCURACY
  }

  /** One choice of the two parameters. */
  record Point(double c, double gamma) {}

  /** The same with no search: just these values. */
  public Tuning fixed(double onlyC, double onlyGamma) {
    return new Tuning(
        DEFAULT.grid, Optional.of(onlyC), Optional.of(onlyGamma), criterion, DEFAULT.searchRows);
  }

  /** The options beyond the grid, C and gamma that are not the defaults, as a user writes them. */
  public List<String> furtherOptions() {
    List<String> options = new ArrayList<>();
    if (criterion != DEFAULT.criterion) {
      options.add("criterion=" + Names.of(criterion));
    }
    if (searchRows != DEFAULT.searchRows) {
      options.add("search=" + searchRows);
    }
    return options;
  }

  /** The points to try, the smoothest model first. */
  List<Point> points() {
    boolean full = grid == Grid.FULL;
    List<Double> cs = values(c, full ? powersOfTwo(-5, 15, 2) : powersOfTwo(-1, 5, 3));
    List<Double> gammas = values(gamma, full ? powersOfTwo(-15, 3, 2) : powersOfTwo(-1, 5, 2));
    return cs.stream().flatMap(each -> gammas.stream().map(g -> new Point(each, g))).toList();
  }

  /**
   * Whether the search ended where it could go no further in either direction, so that a better
   * pair may lie outside it. With one value given, that is either end of the other's range.
   */
  public boolean isCorner(double chosenC, double chosenGamma) {
    List<Point> points = points();
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    return points.size() > 1
        && (chosenC == first.c() || chosenC == last.c())
        && (chosenGamma == first.gamma() || chosenGamma == last.gamma());
  }

  private static List<Double> values(Optional<Double> given, List<Double> otherwise) {
    return given.map(List::of).orElse(otherwise);
  }

  private static List<Double> powersOfTwo(int first, int last, int step) {
    return IntStream.iterate(first, e -> e <= last, e -> e + step)
        .mapToObj(e -> Math.scalb(1.0, e))
        .toList();
  }
}
