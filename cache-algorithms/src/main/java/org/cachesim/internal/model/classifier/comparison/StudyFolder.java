package org.cachesim.internal.model.classifier.comparison;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.feature.FeatureSet;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.file.JsonFile;
import org.cachesim.internal.support.text.Names;

/** The files of a study. Users' scripts read them: fields may be added, never changed. */
public record StudyFolder(Path path) {
  private static final int FORMAT_VERSION = 1;
  private static final String RATES = "classification.json";
  private static final String TIMINGS = "timings.json";
  private static final String TRAINING = "training.libsvm";
  private static final String TEST = "test.libsvm";
  private static final String SCALING = "scaling.range";
  private static final String MODEL = "svm.model";

  /** Removes what an earlier study wrote, so that a failed one leaves none of it. */
  public void clear() {
    try {
      for (String name : List.of(RATES, TIMINGS, TRAINING, TEST, SCALING, MODEL)) {
        Files.deleteIfExists(path.resolve(name));
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
  }

  public void write(Study study) {
    LibsvmText.writeRows(path.resolve(TRAINING), study.data.training());
    LibsvmText.writeRows(path.resolve(TEST), study.data.test());
    LibsvmText.writeScaling(path.resolve(SCALING), study.data.scaling());
    study.svm().ifPresent(svm -> LibsvmText.writeModel(path.resolve(MODEL), svm));
    JsonFile.write(path.resolve(TIMINGS), timings(study));
    JsonFile.write(path.resolve(RATES), rates(study));
  }

  private static ObjectNode rates(Study study) {
    FeatureSet features = study.settings.common().features();
    ObjectNode root =
        root()
            .put("fingerprint", study.models.trace().summary().fingerprint())
            .put("seed", study.models.seed())
            .put("split", Names.of(study.settings.split()))
            .put("features", Names.of(features))
            .putPOJO("columns", features.features().stream().map(Names::of).toList())
            .put("scale", Names.of(study.data.scaling().scale()))
            .put("windowSeconds", study.data.window().seconds())
            .put("trainingRows", study.data.training().size())
            .put("testRows", study.data.test().size());
    ArrayNode classifiers = root.putArray("classifiers");
    for (Trial trial : study.trials) {
      ObjectNode node =
          classifiers
              .addObject()
              .put("classifier", Names.of(trial.kind()))
              .put("c", trial.svm().map(SvmModel::c).orElse(null))
              .put("gamma", trial.svm().map(SvmModel::gamma).orElse(null))
              .put("supportVectors", trial.svm().map(SvmModel::supportVectors).orElse(null));
      putRates(node.putObject("training"), trial.training());
      putRates(node.putObject("test"), trial.test());
    }
    return root;
  }

  private static void putRates(ObjectNode node, Confusion confusion) {
    node.put("ccr", confusion.ccr())
        .put("tpr", confusion.tpr())
        .put("tnr", confusion.tnr())
        .put("gmean", confusion.gmean())
        .putPOJO("confusion", confusion);
  }

  private static ObjectNode timings(Study study) {
    ObjectNode root = root();
    ArrayNode classifiers = root.putArray("classifiers");
    for (Trial trial : study.trials) {
      classifiers
          .addObject()
          .put("classifier", Names.of(trial.kind()))
          .put("trainMillis", trial.trainingTime().toMillis())
          .put("testMillis", trial.testTime().toMillis());
    }
    return root;
  }

  private static ObjectNode root() {
    return JsonNodeFactory.instance.objectNode().put("formatVersion", FORMAT_VERSION);
  }
}
