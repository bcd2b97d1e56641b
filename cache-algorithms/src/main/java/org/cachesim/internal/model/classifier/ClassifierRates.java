package org.cachesim.internal.model.classifier;

import org.cachesim.internal.model.Finding;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * How a classifier did on the measured requests whose labels the trace settles. A rate is null
 * where no request bears on it.
 *
 * @param classifier its kind and the options that are not its defaults
 * @param c the SVM's; null for the others, like {@code gamma} and {@code supportVectors}
 * @param refits how often {@code retrain} replaced the model. The other fields describe the first
 * @param gridCorner whether a search for C and gamma ended in a corner of its grid
 */
public record ClassifierRates(
    String classifier,
    @Nullable Double ccr,
    @Nullable Double tpr,
    @Nullable Double tnr,
    @Nullable Double gmean,
    Confusion confusion,
    String features,
    double windowSeconds,
    int trainingRows,
    @Nullable Double c,
    @Nullable Double gamma,
    @Nullable Integer supportVectors,
    int refits,
    boolean gridCorner)
    implements Finding {

  static ClassifierRates of(TrainedClassifier trained, Confusion confusion) {
    SvmModel svm = trained.first().model() instanceof SvmModel model ? model : null;
    return new ClassifierRates(
        trained.spec().name(),
        confusion.ccr(),
        confusion.tpr(),
        confusion.tnr(),
        confusion.gmean(),
        confusion,
        Names.of(trained.spec().features()),
        trained.window().seconds(),
        trained.trainingRows(),
        svm == null ? null : svm.c(),
        svm == null ? null : svm.gamma(),
        svm == null ? null : svm.supportVectors(),
        trained.stages().size() - 1,
        svm != null && trained.spec().tuning().isCorner(svm.c(), svm.gamma()));
  }

  @Override
  public String section() {
    return "classifiers";
  }

  @Override
  public String key() {
    return classifier;
  }

  @Override
  public String describe() {
    String rates =
        "Classifier %s: CCR %s, TPR %s, TNR %s, G-mean %s"
            .formatted(
                classifier,
                Confusion.show(ccr),
                Confusion.show(tpr),
                Confusion.show(tnr),
                Confusion.show(gmean));
    return c == null || gamma == null
        ? rates
        : rates
            + " (C "
            + ClassifierSpec.text(c)
            + ", gamma "
            + ClassifierSpec.text(gamma)
            + ")"
            + (gridCorner ? ". " + Tuning.CORNER : "");
  }
}
