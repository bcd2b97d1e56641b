package org.cachesim.internal.model.classifier;

import java.util.List;
import org.cachesim.internal.model.classifier.anfis.Anfis;
import org.cachesim.internal.model.classifier.anfis.HybridLearning;
import org.cachesim.internal.model.classifier.base.ConstantModel;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.bayes.NaiveBayes;
import org.cachesim.internal.model.classifier.feature.FeatureSet;
import org.cachesim.internal.model.classifier.mlp.Backpropagation;
import org.cachesim.internal.model.classifier.mlp.Perceptron;
import org.cachesim.internal.model.classifier.svm.SvmLearner;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.model.classifier.tree.DecisionTree;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.text.Names;

/** The learners. */
public enum ClassifierKind {
  SVM("a support vector machine", 4_000),
  NB("naive Bayes", 200_000),
  C45("a C4.5 tree", 200_000),
  ANFIS("a neuro-fuzzy system", 20_000),
  MLP("a neural network", 20_000);

  private final String description;
  private final int defaultRows;

  ClassifierKind(String description, int defaultRows) {
    this.description = description;
    this.defaultRows = defaultRows;
  }

  /** The kind that a user names. */
  public static ClassifierKind parse(String name) {
    return name.strip().equalsIgnoreCase("c4.5")
        ? C45
        : Names.choose("classifier", name, ClassifierKind.class);
  }

  public String description() {
    return description;
  }

  public int defaultRows() {
    return defaultRows;
  }

  public FeatureSet defaultFeatures() {
    return this == ANFIS ? FeatureSet.ALI2011 : FeatureSet.ALL;
  }

  /** How many rows it can use beyond those that it trains on. */
  int spareRows() {
    return this == SVM ? SvmLearner.SPARE_ROWS : 0;
  }

  /** Trains on rows in random order. Rows of one class give a constant. */
  public Model fit(Rows rows, Rows spare, Tuning tuning, long seed, Workspace workspace) {
    if (!rows.hasBothClasses()) {
      return new ConstantModel(rows.label(0));
    }
    return switch (this) {
      case SVM -> new SvmLearner(tuning, workspace.workers(), workspace.journal()).fit(rows, spare);
      case NB -> NaiveBayes.fit(rows);
      case C45 -> DecisionTree.fit(rows);
      case ANFIS -> HybridLearning.fit(rows);
      case MLP -> Backpropagation.fit(rows, seed);
    };
  }

  /** The model of this kind that gave these parameters. */
  Model restore(List<double[]> saved) {
    double[][] parameters = saved.toArray(double[][]::new);
    return switch (this) {
      case SVM -> SvmModel.restore(parameters);
      case NB -> NaiveBayes.restore(parameters);
      case C45 -> DecisionTree.restore(parameters);
      case ANFIS -> Anfis.restore(parameters);
      case MLP -> Perceptron.restore(parameters);
    };
  }
}
