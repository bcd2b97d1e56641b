package org.cachesim.internal.support.text;

/** Writes the text fields of a CSV file. */
public final class Csv {
  private Csv() {}

  /** A field that no spreadsheet takes for a formula, whichever delimiter it splits at. */
  public static String field(String raw) {
    String text = Printable.of(raw).replaceAll("(^|;)(?=[\\s\"]*[=+@-])", "$1'");
    return text.matches("[^\",;]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
