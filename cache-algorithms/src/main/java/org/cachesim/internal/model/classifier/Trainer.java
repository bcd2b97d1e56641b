package org.cachesim.internal.model.classifier;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.base.ConstantModel;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.feature.Example;
import org.cachesim.internal.model.classifier.feature.Scaling;
import org.cachesim.internal.model.classifier.store.ModelStore;
import org.cachesim.internal.model.classifier.store.SavedModel;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Names;

/** Fits one classifier's models, or finds that an earlier run has. */
final class Trainer {
  /** Raise it when a learner changes, so that its old models are not taken for new ones. */
  private static final int REVISION = 1;

  private final Models models;
  private final ClassifierSpec spec;
  private final ModelStore store;
  private boolean warned;

  Trainer(Models models, ClassifierSpec spec) {
    this.models = models;
    this.spec = spec;
    Workspace workspace = models.workspace();
    store = new ModelStore(workspace.directory().resolve("models"), workspace.journal());
  }

  /** The most examples that {@link #fit} can use. */
  int examplesWanted() {
    return spec.rows() + spec.kind().spareRows();
  }

  /** The model for these examples, which are in random order. */
  Fitted fit(List<Example> examples, Tuning tuning) {
    if (examples.isEmpty()) {
      warnOnce(
          spec.name()
              + " is a constant: no request of the training part came early enough to learn from. Make training longer.");
      double[] zeros = new double[spec.features().features().size()];
      return new Fitted(new Scaling(spec.scale(), zeros, zeros), new ConstantModel(true));
    }
    String kind = Names.of(spec.kind());
    String key = ModelStore.key(settings(tuning), examples);
    Optional<SavedModel> saved = store.find(kind, key);
    if (saved.isPresent()) {
      return Fitted.of(saved.get());
    }
    long start = System.nanoTime();
    List<Example> used = examples.subList(0, Math.min(spec.rows(), examples.size()));
    Scaling scaling = Scaling.fit(spec.scale(), used);
    Rows spare = scaling.apply(examples.subList(used.size(), examples.size()));
    Model model =
        spec.kind().fit(scaling.apply(used), spare, tuning, models.seed(), models.workspace());
    if (model instanceof ConstantModel constant) {
      warnOnce(spec.name() + " is a constant: " + constant.explain(used.size()));
    } else {
      models.reportTraining(spec.name(), Duration.ofNanos(System.nanoTime() - start));
      store.save(new SavedModel(key, kind, scaling, List.of(model.parameters())));
    }
    return new Fitted(scaling, model);
  }

  /** All that a model depends on besides its examples. */
  private String settings(Tuning tuning) {
    return String.join(
            " ",
            "revision=" + REVISION,
            Names.of(spec.kind()),
            Names.of(spec.features()),
            Names.of(spec.scale()),
            "rows=" + spec.rows(),
            "seed=" + models.seed(),
            Names.of(tuning.grid()),
            Double.toHexString(tuning.c().orElse(0.0)),
            Double.toHexString(tuning.gamma().orElse(0.0)))
        + String.join("", tuning.furtherOptions());
  }

  private void warnOnce(String warning) {
    if (!warned) {
      warned = true;
      models.warn(new Warning(Warning.Code.CONSTANT_MODEL, warning));
    }
  }
}
