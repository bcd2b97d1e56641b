package org.cachesim.internal.model.classifier;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.model.classifier.feature.FeatureSet;
import org.cachesim.internal.model.classifier.feature.Scale;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;

/** The options that users give a classifier. */
public final class ClassifierOptions {
  /** The sample is held in the heap. */
  private static final int MOST_ROWS = 1_000_000;

  private static final Option<Optional<Duration>> WINDOW =
      OptionKinds.optional(
          "window",
          "auto",
          Quantities::duration,
          "how soon a request must recur to be of class 1; auto is 30m, or a quarter of the training part if less");
  private static final Option<Scale> SCALE =
      OptionKinds.choice("scale", Scale.LOG, "how features are mapped to [0, 1]");
  private static final Option<Optional<Duration>> RETRAIN =
      OptionKinds.optional(
          "retrain", "never", Quantities::duration, "how often to fit again on the newest rows");
  private static final Option<Tuning.Grid> GRID =
      OptionKinds.choice("grid", Tuning.Grid.SMALL, "search 12 or 110 pairs of C and gamma");
  private static final Option<Optional<Double>> C = searched("c", "the SVM's penalty C");
  private static final Option<Optional<Double>> GAMMA = searched("gamma", "the RBF kernel's gamma");

  private static final Option<Tuning.Criterion> CRITERION =
      OptionKinds.choice(
          "criterion",
          Tuning.DEFAULT.criterion(),
          "what the search goes by; only the first weights the classes");
  private static final Option<Integer> SEARCH =
      OptionKinds.integer(
          "search",
          Tuning.DEFAULT.searchRows(),
          2,
          MOST_ROWS,
          "the most training rows that the search uses");

  private final ClassifierKind kind;
  private final Option<FeatureSet> features;
  private final Option<Integer> rows;

  public ClassifierOptions(ClassifierKind kind, FeatureSet defaultFeatures) {
    this.kind = kind;
    features = OptionKinds.choice("features", defaultFeatures, "what the classifier sees");
    rows =
        OptionKinds.integer("rows", kind.defaultRows(), 2, MOST_ROWS, "the most rows to train on");
  }

  private static Option<Optional<Double>> searched(String key, String description) {
    return OptionKinds.optional(
        key,
        "auto",
        text -> Quantities.number(text, 1e-6, 1e6),
        description + "; auto searches the grid");
  }

  public List<Option<?>> all() {
    return kind == ClassifierKind.SVM
        ? List.of(WINDOW, features, SCALE, rows, RETRAIN, GRID, C, GAMMA, CRITERION, SEARCH)
        : List.of(WINDOW, features, SCALE, rows, RETRAIN);
  }

  public ClassifierSpec read(Options options) {
    return new ClassifierSpec(
        kind,
        options.get(features),
        options.get(WINDOW),
        options.get(SCALE),
        options.get(rows),
        options.get(RETRAIN),
        kind == ClassifierKind.SVM
            ? new Tuning(
                options.get(GRID),
                options.get(C),
                options.get(GAMMA),
                options.get(CRITERION),
                options.get(SEARCH))
            : Tuning.DEFAULT);
  }
}
