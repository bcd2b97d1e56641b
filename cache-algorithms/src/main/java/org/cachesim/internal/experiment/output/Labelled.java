package org.cachesim.internal.experiment.output;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lines of the console that have a label to their left. */
final class Labelled {
  private static final int WIDTH = 100;

  private Labelled() {}

  static String line(String label, String text) {
    return String.format(Locale.ROOT, "%-9s %s", label, text).stripTrailing();
  }

  /** The label goes on the first. */
  static List<String> lines(String label, List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(i -> line(i == 0 ? label : "", texts.get(i)))
        .toList();
  }

  static List<String> wrapped(String label, String text) {
    return lines(label, wrap(text, WIDTH));
  }

  /** A text in lines of at most this width, unless a word is longer. */
  static List<String> wrap(String text, int width) {
    return Pattern.compile("\\S.{0," + (width - 1) + "}(?= |$)|\\S+")
        .matcher(text)
        .results()
        .map(line -> line.group().strip())
        .toList();
  }
}
