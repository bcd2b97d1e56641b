package org.cachesim.internal.model.classifier.comparison;

import java.time.Duration;
import java.util.Optional;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.ClassifierKind;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.model.classifier.svm.Tuning;

/** One classifier, trained and tested. */
record Trial(
    ClassifierKind kind,
    Model model,
    Confusion training,
    Confusion test,
    Duration trainingTime,
    Duration testTime) {

  /** Always trains, whatever earlier runs have saved, because the time is a result. */
  static Trial run(ClassifierKind kind, DataSet data, Tuning tuning, Models models) {
    Rows noSpare = data.training().where(row -> false);
    long start = System.nanoTime();
    Model model = kind.fit(data.training(), noSpare, tuning, models.seed(), models.workspace());
    Duration trainingTime = Duration.ofNanos(System.nanoTime() - start);
    Confusion training = Confusion.of(model, data.training());
    start = System.nanoTime();
    Confusion test = Confusion.of(model, data.test());
    Duration testTime = Duration.ofNanos(System.nanoTime() - start);
    return new Trial(kind, model, training, test, trainingTime, testTime);
  }

  Optional<SvmModel> svm() {
    return model instanceof SvmModel svm ? Optional.of(svm) : Optional.empty();
  }
}
