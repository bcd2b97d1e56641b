package org.cachesim.internal.model.classifier.anfis;

import org.cachesim.internal.model.classifier.base.Elementary;

/**
 * One pass through the system, for one thread. The premises hold a, b and c of each bell 1 / (1 +
 * |(x - c) / a|^2b), two bells for each input. Bit i of a rule's number says which bell of input i
 * it uses. The consequents hold, for each rule, a weight for each input and then a constant.
 */
final class Layers {
  static final int PER_BELL = 3;
  static final int PER_INPUT = 2 * PER_BELL;

  /** Nearer than this to a bell's centre, it is 1 and flat. */
  private static final double LEAST_SQUARE = 1e-200;

  private final double[] premises;
  private final int inputs;
  private final double[] bells;
  private final double[] strengths;
  private final double[] conclusions;

  Layers(double[] premises) {
    this.premises = premises;
    inputs = premises.length / PER_INPUT;
    bells = new double[2 * inputs];
    strengths = new double[1 << inputs];
    conclusions = new double[1 << inputs];
  }

  int consequentCount() {
    return strengths.length * (inputs + 1);
  }

  double output(float[] row, double[] consequents) {
    fire(row);
    double output = 0;
    for (int rule = 0, at = 0; rule < strengths.length; rule++, at += inputs + 1) {
      double conclusion = consequents[at + inputs];
      for (int i = 0; i < inputs; i++) {
        conclusion += consequents[at + i] * row[i];
      }
      conclusions[rule] = conclusion;
      output += strengths[rule] * conclusion;
    }
    return output;
  }

  /** Writes what each consequent is multiplied by: the output is linear in them. */
  void regressors(float[] row, double[] into) {
    fire(row);
    for (int rule = 0, at = 0; rule < strengths.length; rule++, at += inputs + 1) {
      for (int i = 0; i < inputs; i++) {
        into[at + i] = strengths[rule] * row[i];
      }
      into[at + inputs] = strengths[rule];
    }
  }

  /** Adds the gradient of half the squared error by the premises, and gives the error. */
  double addGradient(float[] row, double target, double[] consequents, double[] gradient) {
    double output = output(row, consequents);
    for (int bell = 0; bell < bells.length; bell++) {
      double byLogBell = 0;
      for (int rule = 0; rule < strengths.length; rule++) {
        if ((rule >> (bell / 2) & 1) == bell % 2) {
          byLogBell += strengths[rule] * (conclusions[rule] - output);
        }
      }
      int at = bell * PER_BELL;
      double a = premises[at];
      double b = premises[at + 1];
      double offset = row[bell / 2] - premises[at + 2];
      double square = offset * offset / (a * a);
      if (square > LEAST_SQUARE) {
        double common = (output - target) * byLogBell * (1 - bells[bell]);
        gradient[at] += common * 2 * b / a;
        gradient[at + 1] -= common * Elementary.log(square);
        gradient[at + 2] += common * 2 * b / offset;
      }
    }
    return output - target;
  }

  /**
   * The rules' normalised strengths. As the rules form a full grid, each input normalises alone.
   */
  private void fire(float[] row) {
    strengths[0] = 1;
    for (int i = 0; i < inputs; i++) {
      double first = bell(2 * i, row[i]);
      double second = bell(2 * i + 1, row[i]);
      double share = second / (first + second);
      for (int rule = 0; rule < 1 << i; rule++) {
        strengths[rule + (1 << i)] = strengths[rule] * share;
        strengths[rule] *= 1 - share;
      }
    }
  }

  private double bell(int bell, float x) {
    int at = bell * PER_BELL;
    double distance = (x - premises[at + 2]) / premises[at];
    double square = Math.max(LEAST_SQUARE, distance * distance);
    bells[bell] = Elementary.sigmoid(-premises[at + 1] * Elementary.log(square));
    return bells[bell];
  }
}
