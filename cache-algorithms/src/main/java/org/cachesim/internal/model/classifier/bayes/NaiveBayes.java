package org.cachesim.internal.model.classifier.bayes;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.base.Elementary;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.base.Score;

/**
 * Naive Bayes with Laplace's smoothing. Each interval of each feature holds the log of its
 * likelihood ratio, so a score is one search and one addition a feature.
 */
public final class NaiveBayes implements Model, Classifier {
  private final double priorLogOdds;
  private final double[][] cuts;
  private final double[][] logRatios;

  private NaiveBayes(double priorLogOdds, double[][] cuts, double[][] logRatios) {
    this.priorLogOdds = priorLogOdds;
    this.cuts = cuts;
    this.logRatios = logRatios;
  }

  public static NaiveBayes fit(Rows rows) {
    double[][] cuts = new double[rows.width()][];
    double[][] logRatios = new double[rows.width()][];
    Arrays.setAll(cuts, feature -> Discretiser.cuts(rows, feature));
    Arrays.setAll(logRatios, feature -> logRatios(rows, feature, cuts[feature]));
    double positives = rows.positives();
    double odds = (positives + 1) / (rows.size() - positives + 1);
    return new NaiveBayes(Elementary.log(odds), cuts, logRatios);
  }

  private static double[] logRatios(Rows rows, int feature, double[] cuts) {
    int intervals = cuts.length + 1;
    int[] positives = new int[intervals];
    int[] negatives = new int[intervals];
    for (int i = 0; i < rows.size(); i++) {
      (rows.label(i) ? positives : negatives)[interval(cuts, rows.row(i)[feature])]++;
    }
    double allPositives = rows.positives() + intervals;
    double allNegatives = rows.size() - rows.positives() + intervals;
    return IntStream.range(0, intervals)
        .mapToDouble(i -> (positives[i] + 1) / allPositives / ((negatives[i] + 1) / allNegatives))
        .map(Elementary::log)
        .toArray();
  }

  /** The number of cuts below a value. */
  private static int interval(double[] cuts, float value) {
    int low = 0;
    for (int left = cuts.length; left > 0; left >>= 1) {
      low += cuts[low + (left >> 1)] < value ? (left + 1) >> 1 : 0;
    }
    return low;
  }

  /** The model that gave these {@link #parameters}. */
  public static NaiveBayes restore(double[][] parameters) {
    int width = parameters.length / 2;
    return new NaiveBayes(
        parameters[0][0],
        Arrays.copyOfRange(parameters, 1, 1 + width),
        Arrays.copyOfRange(parameters, 1 + width, parameters.length));
  }

  /** The prior; each feature's cuts; each feature's log ratios. */
  @Override
  public double[][] parameters() {
    return Stream.of(new double[][] {{priorLogOdds}}, cuts, logRatios)
        .flatMap(Arrays::stream)
        .map(double[]::clone)
        .toArray(double[][]::new);
  }

  @Override
  public Classifier classifier() {
    return this;
  }

  @Override
  public float score(float[] row) {
    double logOdds = priorLogOdds;
    for (int feature = 0; feature < cuts.length; feature++) {
      logOdds += logRatios[feature][interval(cuts[feature], row[feature])];
    }
    return Score.of(Elementary.sigmoid(logOdds));
  }
}
