package org.cachesim.internal.trace.log.scan;

import java.nio.charset.StandardCharsets;

/** Shows bytes to a regular expression, one character for each. It is moved from line to line. */
public final class Chars implements CharSequence {
  private final Span span = new Span();

  public Chars of(Span text) {
    span.set(text);
    return this;
  }

  @Override
  public int length() {
    return span.length();
  }

  @Override
  public char charAt(int index) {
    return (char) (span.at(index) & 0xff);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return new String(span.bytes(), span.start() + from, to - from, StandardCharsets.ISO_8859_1);
  }

  @Override
  public String toString() {
    return subSequence(0, length()).toString();
  }
}
