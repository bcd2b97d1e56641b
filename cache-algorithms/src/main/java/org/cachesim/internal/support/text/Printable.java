package org.cachesim.internal.support.text;

import java.util.Locale;

/** Makes other people's text safe for a console or a CI log. */
public final class Printable {
  private static final int LONGEST_QUOTE = 120;

  private Printable() {}

  /** The text on one line, with control and direction-changing characters spelled out. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints().forEach(c -> safe.append(isVisible(c) ? Character.toString(c) : spelled(c)));
    return safe.toString();
  }

  /** The same in quotes, and cut short if it is long. */
  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? of(text.substring(0, LONGEST_QUOTE)) + "..." : of(text))
        + "'";
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR;
  }

  private static String spelled(int c) {
    return String.format(Locale.ROOT, c < 0x100 ? "\\x%02x" : "\\u%04x", c);
  }
}
