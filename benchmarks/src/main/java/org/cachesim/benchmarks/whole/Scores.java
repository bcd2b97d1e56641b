package org.cachesim.benchmarks.whole;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.ClassifierKind;
import org.cachesim.internal.model.classifier.ClassifierSpec;
import org.cachesim.internal.model.classifier.Scorer;
import org.cachesim.internal.model.classifier.TrainedClassifier;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.base.Score;
import org.cachesim.internal.model.classifier.feature.Examples;
import org.cachesim.internal.model.classifier.svm.Libsvm;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Scores a whole trace as a run does, features included, and then a sample of its rows with
 * LIBSVM's {@code svm_predict}, on as many threads. Its time is scaled up to the whole trace.
 */
@Command(
    name = "scores",
    description = "Times a whole trace's SVM scores against LIBSVM's svm_predict.")
public final class Scores implements Callable<Integer> {
  private static final double LEAST_AGREEMENT = 0.999;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "A log, in place of the generated trace.")
  @Nullable String log;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "The evenly spaced rows that LIBSVM scores.")
  int sample = 200_000;

  @Mixin TraceSize size = new TraceSize();

  @Override
  public Integer call() {
    if (sample < 1) {
      throw new BadInputException("--sample must be at least 1.");
    }
    WorkFolder work = WorkFolder.standard();
    Trace trace =
        log == null ? work.open(List.of(work.oracleGeneral(size.trace(true)))) : work.open(log);
    Models models = work.models(trace, Models.Mode.SHARED);
    TrainedClassifier trained = TrainedClassifier.of(models, ClassifierSpec.of(ClassifierKind.SVM));
    if (!(trained.first().model() instanceof SvmModel model)) {
      throw new BadInputException(
          "This trace's training rows are all of one class, so there is no SVM. Use another.");
    }
    long start = System.nanoTime();
    Scorer scores = Scorer.prepare(models, trained.spec()).get();
    double ours = (System.nanoTime() - start) / 1e9;

    int count = (int) Math.min(sample, trace.requests());
    long[] requests = LongStream.range(0, count).map(i -> i * trace.requests() / count).toArray();
    svm_node[][] rows = rows(models, trained, requests);
    svm_model original = model.toLibsvm();
    double[] labels = new double[count];
    Workers workers = work.workspace().workers();
    start = System.nanoTime();
    workers.forEach(count, i -> labels[i] = svm.svm_predict(original, rows[i]));
    double theirs = (System.nanoTime() - start) / 1e9 * trace.requests() / count;

    long same =
        IntStream.range(0, count)
            .filter(i -> (labels[i] > 0) == Score.isPositive(scores.score(requests[i])))
            .count();
    TextTable table = new TextTable();
    table.add(
        Human.count(trace.requests(), "request")
            + ", "
            + Human.count(model.supportVectors(), "support vector"),
        List.of("Whole trace, on " + Human.count(workers.threads(), "thread")));
    table.add("svm_predict, from " + Human.count(count, "row"), List.of(Figures.seconds(theirs)));
    table.add("cachesim", List.of(Figures.seconds(ours)));
    table.add("Speed-up", List.of(Figures.ratio(theirs, ours)));
    Figures.print(table);
    System.out.println(
        "The classes agree on " + Human.count(same) + " of " + Human.count(count, "row") + ".");
    return same >= LEAST_AGREEMENT * count ? 0 : 1;
  }

  private static svm_node[][] rows(Models models, TrainedClassifier trained, long[] requests) {
    Examples examples = new Examples(models, trained.window(), trained.spec().features());
    Rows rows =
        trained.first().scaling().apply(LongStream.of(requests).mapToObj(examples::at).toList());
    return IntStream.range(0, rows.size())
        .mapToObj(i -> Libsvm.nodes(rows.row(i)))
        .toArray(svm_node[][]::new);
  }
}
