package org.cachesim.internal.trace.log.wrap;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.scan.Chars;
import org.cachesim.internal.trace.log.scan.Span;

/** Peels a wrapper that stands in front of the line. */
final class Prefix extends Peeler {
  private final Chars chars = new Chars();
  private final Matcher matcher;
  private final boolean timed;
  private final boolean signed;
  private final boolean splits;
  private final boolean remarks;

  Prefix(Pattern pattern) {
    matcher = pattern.matcher("");
    timed = pattern.pattern().contains("<time>");
    signed = pattern.pattern().contains("<sender>");
    splits = pattern.pattern().contains("<partial>");
    remarks = pattern.pattern().contains("<remark>");
  }

  @Override
  boolean peel(Span line) {
    if (!matcher.reset(chars.of(line)).lookingAt()) {
      return false;
    }
    inner.set(line.bytes(), line.start() + matcher.end(), line.end());
    take(timed, "time", line, time);
    take(signed, "sender", line, sender);
    partial = splits && matcher.start("partial") >= 0;
    errorStream = splits && matcher.start("error") >= 0;
    remark = remarks && matcher.start("remark") >= 0;
    return true;
  }

  @Override
  boolean isTimed() {
    return timed;
  }

  @Override
  boolean splits() {
    return splits;
  }

  private void take(boolean defined, String group, Span line, Span value) {
    value.clear();
    if (defined && matcher.start(group) >= 0) {
      value.set(
          line.bytes(), line.start() + matcher.start(group), line.start() + matcher.end(group));
    }
  }
}
