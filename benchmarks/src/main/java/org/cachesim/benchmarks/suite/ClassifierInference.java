package org.cachesim.benchmarks.suite;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.ClassifierKind;
import org.cachesim.internal.model.classifier.ClassifierSpec;
import org.cachesim.internal.model.classifier.TrainedClassifier;
import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.base.ConstantModel;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.svm.Libsvm;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.model.forecast.TrainedNetwork;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What a trained model takes to score one row of features. The baseline, {@code libsvm}, is
 * LIBSVM's own {@code svm_predict} on the model of {@code svm}.
 *
 * <pre>java -jar benchmarks.jar ClassifierInference -p classifier=svm,libsvm</pre>
 */
@State(Scope.Thread)
public class ClassifierInference extends Suite {
  private static final String HORIZON = "horizon";
  private static final String LIBSVM = "libsvm";
  private static final int MOST_ROWS = 16_384;

  @Param({"svm", LIBSVM})
  String classifier;

  @Param(WorkFolder.GENERATED)
  String trace;

  private IntToDoubleFunction scoreOfRow;
  private int rowCount;
  private int row;

  /** Every value of the parameter {@code classifier}. */
  public static List<String> names() {
    return Stream.concat(
            Stream.of(ClassifierKind.values()).map(Names::of), Stream.of(HORIZON, LIBSVM))
        .toList();
  }

  @Setup
  public void train() {
    WorkFolder work = WorkFolder.standard();
    Models models = work.models(work.open(trace), Models.Mode.LIVE);
    String name = Names.choose("classifier", classifier, names(), Function.identity());
    scoreOfRow = name.equals(HORIZON) ? network(models) : classifier(models, name);
  }

  private IntToDoubleFunction network(Models models) {
    TrainedNetwork network = new TrainedNetwork(models.trace(), models.seed());
    float[][] all = network.rows();
    Collections.shuffle(Arrays.asList(all), new Random(models.seed()));
    float[][] rows = Stream.of(all).limit(MOST_ROWS).map(float[]::clone).toArray(float[][]::new);
    rowCount = rows.length;
    return i -> network.predict(rows[i])[0];
  }

  private IntToDoubleFunction classifier(Models models, String name) {
    ClassifierKind kind = name.equals(LIBSVM) ? ClassifierKind.SVM : ClassifierKind.parse(name);
    TrainedClassifier trained = TrainedClassifier.of(models, ClassifierSpec.of(kind));
    if (trained.first().model() instanceof ConstantModel) {
      throw new BadInputException(
          "This log's training rows are all of one class, so there is no model to time. Use another log.");
    }
    Rows rows = trained.measuredRows(models, MOST_ROWS);
    rowCount = rows.size();
    if (trained.first().model() instanceof SvmModel model) {
      System.out.print("(" + Human.count(model.supportVectors(), "support vector") + ") ");
      if (name.equals(LIBSVM)) {
        svm_model original = model.toLibsvm();
        svm_node[][] nodes = new svm_node[rowCount][];
        Arrays.setAll(nodes, i -> Libsvm.nodes(rows.row(i)));
        return i -> svm.svm_predict(original, nodes[i]);
      }
    }
    Classifier ours = trained.first().model().classifier();
    return i -> ours.score(rows.row(i));
  }

  @Benchmark
  public double score() {
    row = row + 1 == rowCount ? 0 : row + 1;
    return scoreOfRow.applyAsDouble(row);
  }
}
