package org.cachesim.internal.model.classifier.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.ClassifierKind;
import org.cachesim.internal.model.classifier.ClassifierSpec;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.ConstantModel;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;

/** A finished comparison of classifiers on the same rows. */
public final class Contest {
  private static final String ROW = "%-6s%7s%7s%7s%7s  %7s%7s%7s%7s  %9s%9s";

  final Models models;
  final ContestSettings settings;
  final DataSet data;
  final List<Trial> trials;

  private Contest(Models models, ContestSettings settings, DataSet data, List<Trial> trials) {
    this.models = models;
    this.settings = settings;
    this.data = data;
    this.trials = trials;
  }

  /** Trains and tests the classifiers one after the other, so that their times can be compared. */
  public static Contest run(Models models, ContestSettings settings) {
    DataSet data = DataSet.draw(models, settings);
    if (!data.training().hasBothClasses()) {
      ConstantModel constant = new ConstantModel(data.training().label(0));
      models.warn(
          new Warning(
              Warning.Code.CONSTANT_MODEL,
              "Every classifier is a constant: " + constant.explain(data.training().size())));
    }
    List<Trial> trials = new ArrayList<>();
    for (ClassifierKind kind : settings.kinds()) {
      trials.add(Trial.run(kind, data, settings.common().tuning(), models));
    }
    return new Contest(models, settings, data, trials);
  }

  /** What it found, for the console. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Features  %s, %s scale, window %s s"
            .formatted(
                Names.of(settings.common().features()),
                Names.of(data.scaling().scale()),
                ClassifierSpec.text(data.window().seconds())));
    lines.add("Training  " + describe(data.training()));
    lines.add(
        "Test      "
            + describe(data.test())
            + (settings.split() == Split.TIME ? ", all later" : ", from the same period"));
    lines.add("");
    lines.add("%-10s%-30s%-32s%s".formatted("", "Training rows", "Test rows", "Milliseconds"));
    lines.add(
        ROW.formatted(
            "",
            "CCR",
            "TPR",
            "TNR",
            "G-mean",
            "CCR",
            "TPR",
            "TNR",
            "G-mean",
            "training",
            "testing"));
    trials.forEach(trial -> lines.add(row(trial)));
    lines.add("");
    svm().ifPresent(model -> lines.add(describe(model)));
    svm()
        .filter(model -> settings.common().tuning().isCorner(model.c(), model.gamma()))
        .ifPresent(model -> lines.add(Tuning.CORNER));
    if (settings.split() == Split.RANDOM) {
      lines.add(
          "A random split can flatter: it trains on the very objects and bursts that it then tests on, and hides drift.");
    }
    return lines;
  }

  Optional<SvmModel> svm() {
    return trials.stream().flatMap(trial -> trial.svm().stream()).findFirst();
  }

  private static String row(Trial trial) {
    List<String> cells = new ArrayList<>(List.of(Names.of(trial.kind())));
    for (Confusion rates : List.of(trial.training(), trial.test())) {
      Stream.of(rates.ccr(), rates.tpr(), rates.tnr(), rates.gmean())
          .map(Confusion::show)
          .forEach(cells::add);
    }
    cells.add(Human.count(trial.trainingTime().toMillis()));
    cells.add(Human.count(trial.testTime().toMillis()));
    return ROW.formatted(cells.toArray());
  }

  private static String describe(Rows rows) {
    return Human.count(rows.size(), "row")
        + ", "
        + Human.percent((double) rows.positives() / rows.size())
        + " of class 1";
  }

  private static String describe(SvmModel svm) {
    return "The SVM has C %s, gamma %s and %s."
        .formatted(
            ClassifierSpec.text(svm.c()),
            ClassifierSpec.text(svm.gamma()),
            Human.count(svm.supportVectors(), "support vector"));
  }
}
