package org.cachesim.internal.trace.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.log.Log;
import org.cachesim.internal.trace.log.LogSequence;
import org.cachesim.internal.trace.log.field.Inspectable;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;
import org.jspecify.annotations.Nullable;

/** What became of the lines of one block. */
@SuppressWarnings("EnumOrdinal") // Counts by reason, on a hot path.
public final class Tally {
  static final int MOST_EXAMPLES = 3;

  /** So many lines of a log's first block are inspected, and then one in so many. */
  private static final int FIRST_INSPECTED = 100;

  private static final int INSPECTED_ONE_IN = 50;

  /** Of each later block, only so many at its start. */
  private static final int LATER_INSPECTED = 4;

  /** A malformed line, with its number in the block. */
  record Example(int line, String fault, String text) {}

  private final long[] dropped = new long[Reason.values().length];
  private final double[] droppedBytes = new double[dropped.length];
  private final List<Example> examples = new ArrayList<>();
  private @Nullable Log log;
  private @Nullable BadInputException fault;
  private int lines;
  private RequestKinds kinds = new RequestKinds();
  private Leftovers leftovers = new Leftovers();

  public void start(Log source) {
    log = source;
    fault = null;
    examples.clear();
    leftovers = new Leftovers();
    kinds = new RequestKinds();
    Arrays.fill(dropped, 0);
    Arrays.fill(droppedBytes, 0);
  }

  /**
   * Notes what is left unread of some of a block's requests. This has a walk of its own, which
   * keeps it out of the loop over all lines.
   */
  public void inspect(Block block, LogSequence.Origin origin) {
    if (!(origin.layout().parser() instanceof Inspectable parser)) {
      return;
    }
    Lines all = origin.log().reading().lines(block);
    Entry entry = new Entry();
    int run = origin.first() ? FIRST_INSPECTED : LATER_INSPECTED;
    for (int i = 0; (i < run || origin.first()) && all.next(); i++) {
      boolean chosen = i < run || i % INSPECTED_ONE_IN == 0 || all.line().at(0) == '#';
      if (chosen && all.parse(parser, entry) == Verdict.REQUEST) {
        leftovers.read(entry);
        parser.show(leftovers);
      }
    }
  }

  Leftovers leftovers() {
    return leftovers;
  }

  public void keep(Entry entry) {
    kinds.keep(entry);
  }

  public void drop(Entry entry, Reason reason) {
    kinds.drop(entry, reason);
    dropped[reason.ordinal()] += entry.count;
    droppedBytes[reason.ordinal()] += (double) entry.bytes * entry.count;
  }

  public void malformed(Lines at, String cause) {
    dropped[Reason.MALFORMED.ordinal()]++;
    if (examples.size() < MOST_EXAMPLES) {
      examples.add(new Example(at.number(), cause, Printable.quote(at.line().toString())));
    }
  }

  /** Notes a fault in the last line, after which the log cannot be read on. */
  public void fail(BadInputException cause) {
    fault = cause;
  }

  public void end(int lineCount) {
    lines = lineCount;
  }

  Log log() {
    return Objects.requireNonNull(log);
  }

  RequestKinds kinds() {
    return kinds;
  }

  int lines() {
    return lines;
  }

  long dropped(Reason reason) {
    return dropped[reason.ordinal()];
  }

  double droppedBytes(Reason reason) {
    return droppedBytes[reason.ordinal()];
  }

  List<Example> examples() {
    return examples;
  }

  Optional<BadInputException> fault() {
    return Optional.ofNullable(fault);
  }
}
