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

/** The files of a contest. Users' scripts read them: fields may be added, never changed. */
public record ContestFolder(Path path) {
  private static final int FORMAT_VERSION = 1;
  private static final String RATES = "classification.json";
  private static final String TIMINGS = "timings.json";
  private static final String TRAINING = "training.libsvm";
  private static final String TEST = "test.libsvm";
  private static final String SCALING = "scaling.range";
  private static final String MODEL = "svm.model";

  /** Removes what an earlier contest wrote, so that a failed one leaves none of it. */
  public void clear() {
    try {
      for (String name : List.of(RATES, TIMINGS, TRAINING, TEST, SCALING, MODEL)) {
        Files.deleteIfExists(path.resolve(name));
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(path, e);
    }
  }

  public void write(Contest contest) {
    LibsvmText.writeRows(path.resolve(TRAINING), contest.data.training());
    LibsvmText.writeRows(path.resolve(TEST), contest.data.test());
    LibsvmText.writeScaling(path.resolve(SCALING), contest.data.scaling());
    contest.svm().ifPresent(svm -> LibsvmText.writeModel(path.resolve(MODEL), svm));
    JsonFile.write(path.resolve(TIMINGS), timings(contest));
    JsonFile.write(path.resolve(RATES), rates(contest));
  }

  private static ObjectNode rates(Contest contest) {
    FeatureSet features = contest.settings.common().features();
    ObjectNode root =
        root()
            .put("fingerprint", contest.models.trace().summary().fingerprint())
            .put("seed", contest.models.seed())
            .put("split", Names.of(contest.settings.split()))
            .put("features", Names.of(features))
            .putPOJO("columns", features.features().stream().map(Names::of).toList())
            .put("scale", Names.of(contest.data.scaling().scale()))
            .put("criterion", Names.of(contest.settings.common().tuning().criterion()))
            .put("windowSeconds", contest.data.window().seconds())
            .put("trainingRows", contest.data.training().size())
            .put("testRows", contest.data.test().size());
    ArrayNode classifiers = root.putArray("classifiers");
    for (Trial trial : contest.trials) {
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

  private static ObjectNode timings(Contest contest) {
    ObjectNode root = root();
    ArrayNode classifiers = root.putArray("classifiers");
    for (Trial trial : contest.trials) {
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
