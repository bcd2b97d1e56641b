package org.cachesim.internal.trace.log.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.ServerMessages;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.wrap.Wrapping;

/**
 * Reads the start of a text with all the wrappers off that it seems to have, and with fewer, and
 * keeps the way that gives the most requests.
 */
final class Attempts {
  private static final Pattern REQUEST = Pattern.compile("(?<!request: \")\\b(GET|POST|HEAD)\\b");

  /** Docker and Kubernetes write more decimals than a trace's own column of times has. */
  private static final Pattern CONTAINER_TIME = Pattern.compile("\\S+\\.\\d{7}");

  private final Syntax syntax;
  private final Block block;
  private final Head bare;

  Attempts(Syntax syntax, Block block) {
    this.syntax = syntax;
    this.block = block;
    bare = new Head(block, Wrapping.NONE);
  }

  /** Nothing if the block has only comments, or only a server's messages. */
  Optional<Reading> best() {
    List<Wrapping> candidates = bare.wrappings();
    Reading best = null;
    int most = 0;
    for (Wrapping wrapping : candidates) {
      Head head = headWithin(wrapping);
      try {
        Reading reading = syntax.reading(head, wrapping);
        if (candidates.size() == 1 && head.startsAs(reading.layout())) {
          return Optional.of(reading);
        }
        int requests = isDoubtful(reading) ? 0 : head.requests(reading.layout());
        best = requests > most ? reading : best;
        most = Math.max(most, requests);
      } catch (BadInputException e) {
        // If no other way reads a request, the fault is met again below.
      }
    }
    return best == null ? explain(candidates.get(0)) : Optional.of(best);
  }

  private Head headWithin(Wrapping wrapping) {
    return wrapping.isNone() ? bare : new Head(block, wrapping);
  }

  /** Any three words with two numbers pass for the plain format, whatever came before them. */
  private boolean isDoubtful(Reading reading) {
    return reading.wrapping().isOnlyATime()
        && syntax.format() == null
        && reading.format().equals(Format.PLAIN.name())
        && !CONTAINER_TIME.matcher(bare.lines().get(0).toString()).lookingAt();
  }

  /** Throws the fault, or gives a reading under which each line will show its own. */
  private Optional<Reading> explain(Wrapping likeliest) {
    Wrapping wrapping =
        likeliest.isOnlyATime() && headWithin(likeliest).messages() == 0
            ? Wrapping.NONE
            : likeliest;
    Head head = headWithin(wrapping);
    if (isErrorLog(head)
        || head.lines().stream()
            .allMatch(line -> line.at(0) == '#' && !W3cFormat.isDirective(line))) {
      return Optional.empty();
    }
    if (isBinary()) {
      throw new BadInputException(
          "it is binary data of no known kind, and no log. Leave it out, or turn it into text.");
    }
    Reading reading = syntax.reading(head, wrapping);
    boolean messages =
        reading.format().equals(Format.JSON.name()) && head.isIgnored(reading.layout());
    return messages ? Optional.empty() : Optional.of(reading);
  }

  /** Its other lines may be stack traces, but none is a request in a format that we lack. */
  private static boolean isErrorLog(Head head) {
    return head.messages() > 0
        && 20 * head.messages() >= head.lines().size()
        && head.lines().stream()
            .noneMatch(
                line -> !ServerMessages.includes(line) && REQUEST.matcher(line.toString()).find());
  }

  private boolean isBinary() {
    long bytes = 0;
    long controls = 0;
    for (Span line : bare.lines()) {
      bytes += line.length();
      for (int i = 0; i < line.length(); i++) {
        // Tabs, colours, and the delimiters of some tables are text.
        controls +=
            line.at(i) >= 0 && line.at(i) < ' ' && "\t\033\001\037".indexOf(line.at(i)) < 0 ? 1 : 0;
      }
    }
    return 25 * controls > bytes;
  }
}
