package org.cachesim.internal.model.classifier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Optional;
import java.util.StringJoiner;
import org.cachesim.internal.model.classifier.feature.FeatureSet;
import org.cachesim.internal.model.classifier.feature.Scale;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Quantities;

/**
 * A classifier with its options. Policies with equal specs share one model and one pass of scores.
 *
 * @param window empty to let the training part decide
 * @param rows the most rows to train on
 * @param retrain how often to fit again, if at all
 * @param tuning matters to the SVM alone
 */
public record ClassifierSpec(
    ClassifierKind kind,
    FeatureSet features,
    Optional<Duration> window,
    Scale scale,
    int rows,
    Optional<Duration> retrain,
    Tuning tuning) {

  /** The kind with all its defaults. */
  public static ClassifierSpec of(ClassifierKind kind) {
    return new ClassifierSpec(
        kind,
        kind.defaultFeatures(),
        Optional.empty(),
        Scale.LOG,
        kind.defaultRows(),
        Optional.empty(),
        Tuning.DEFAULT);
  }

  /** The kind, and the options that are not its defaults: {@code svm:window=15m}. */
  public String name() {
    StringJoiner name = new StringJoiner(":").add(Names.of(kind));
    if (features != kind.defaultFeatures()) {
      name.add("features=" + Names.of(features));
    }
    window.ifPresent(length -> name.add("window=" + Quantities.text(length)));
    if (scale != Scale.LOG) {
      name.add("scale=" + Names.of(scale));
    }
    if (rows != kind.defaultRows()) {
      name.add("rows=" + rows);
    }
    retrain.ifPresent(period -> name.add("retrain=" + Quantities.text(period)));
    if (tuning.grid() != Tuning.DEFAULT.grid()) {
      name.add("grid=" + Names.of(tuning.grid()));
    }
    tuning.c().ifPresent(c -> name.add("c=" + text(c)));
    tuning.gamma().ifPresent(gamma -> name.add("gamma=" + text(gamma)));
    tuning.furtherOptions().forEach(name::add);
    return name.toString();
  }

  /** A number as a user would write it. */
  public static String text(double number) {
    return new BigDecimal(number, MathContext.DECIMAL64).stripTrailingZeros().toPlainString();
  }
}
