package org.cachesim.internal.trace.log;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.BlockReader;
import org.cachesim.internal.trace.log.format.Syntax;
import org.cachesim.internal.trace.log.line.Layout;
import org.jspecify.annotations.Nullable;

/** Hands out the blocks of several logs in order. One thread uses it at a time. */
public final class LogSequence implements Closeable {
  private static final int LARGEST_BLOCK = 1 << 19;

  /** Where a block came from, the layout in force at its start, and whether it is the first. */
  public record Origin(Log log, Layout layout, boolean first) {}

  private final Iterator<Log> logs;
  private final Syntax syntax;
  private final Progress progress;
  private InputStream in = InputStream.nullInputStream();
  private BlockReader blocks = new BlockReader(in, 0, 1);
  private @Nullable Origin origin;

  public LogSequence(List<Log> logs, Syntax syntax, Journal journal) {
    this.logs = logs.iterator();
    this.syntax = syntax;
    progress =
        new Progress(journal, "Reading", logs.stream().mapToLong(log -> log.file().length()).sum());
  }

  /** Fills a block; nothing when all logs have ended. */
  public Optional<Origin> next(Block block) {
    while (true) {
      Origin current = origin;
      if (current != null && fill(current.log(), block)) {
        origin =
            new Origin(
                current.log(), current.layout().after(current.log().reading().lines(block)), false);
        return Optional.of(current);
      }
      if (!logs.hasNext()) {
        return Optional.empty();
      }
      open(logs.next());
    }
  }

  private boolean fill(Log log, Block block) {
    try {
      return blocks.next(block);
    } catch (IOException | RuntimeException e) { // Codecs throw both on damaged data.
      throw log.file().unreadable(e);
    }
  }

  private void open(Log log) {
    try {
      in.close();
      in = log.file().open(syntax::isBinary, progress::advance);
      int blockBytes = (int) Math.min(LARGEST_BLOCK, Math.max(1 << 14, 16 * log.file().length()));
      blocks = log.reading().blocks(in, blockBytes);
    } catch (IOException | BadInputException e) {
      throw log.file().unreadable(e);
    }
    origin = new Origin(log, log.reading().layout(), true);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
