package org.cachesim.internal.model.classifier;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.testing.TraceBuilder;

/** Seeded rows and traces with a known structure. */
public final class Samples {
  private Samples() {}

  /** Uniform rows, labelled by a rule that is then broken for a share of them. */
  public static Rows rows(int count, int width, double noise, long seed, Predicate<float[]> rule) {
    Random random = new Random(seed);
    float[][] values = new float[count][width];
    boolean[] labels = new boolean[count];
    for (int i = 0; i < count; i++) {
      for (int f = 0; f < width; f++) {
        values[i][f] = random.nextFloat();
      }
      labels[i] = rule.test(values[i]) != (random.nextDouble() < noise);
    }
    return new Rows(values, labels);
  }

  /** A disc in the first two features, which no line separates. */
  public static boolean inDisc(float[] row) {
    return Math.hypot(row[0] - 0.5, row[1] - 0.5) < 0.35;
  }

  /** Rows from lines such as {@code "3x 0.5 1 +"}: a count, the features and the class. */
  public static Rows table(String... lines) {
    List<float[]> values = new ArrayList<>();
    BitSet positives = new BitSet();
    for (String line : lines) {
      String[] words = line.split(" +", -1);
      float[] row = new float[words.length - 2];
      for (int f = 0; f < row.length; f++) {
        row[f] = Float.parseFloat(words[f + 1]);
      }
      for (int left = Integer.parseInt(words[0].replace("x", "")); left > 0; left--) {
        positives.set(values.size(), line.endsWith("+"));
        values.add(row);
      }
    }
    boolean[] labels = new boolean[values.size()];
    positives.stream().forEach(i -> labels[i] = true);
    return new Rows(values.toArray(float[][]::new), labels);
  }

  /** Options from words such as {@code "rows=200 c=4"}, of which a later one wins. */
  public static Options options(String words) {
    return new Options() {
      @Override
      public <T> T get(Option<T> option) {
        return option.parse(
            Stream.of(words.split(" ", -1))
                .filter(word -> word.startsWith(option.key() + "="))
                .map(word -> word.substring(word.indexOf('=') + 1))
                .reduce(option.defaultValue(), (earlier, later) -> later));
      }
    };
  }

  public static ClassifierSpec spec(ClassifierKind kind, String options) {
    return new ClassifierOptions(kind, kind.defaultFeatures()).read(options(options));
  }

  /** A request a second with no users, types or durations: a few popular objects, many rare. */
  public static Trace skewed(int requests, long seed) {
    return addSkewed(new TraceBuilder(), requests, seed).build();
  }

  public static TraceBuilder addSkewed(TraceBuilder builder, int requests, long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < requests; i++) {
      int object = (int) StrictMath.pow(5_000, random.nextDouble());
      builder.request("o" + object, 100 + object * 7919L % 900);
    }
    return builder;
  }
}
