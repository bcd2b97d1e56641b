package org.cachesim.internal.trace.log.format;

import java.io.IOException;
import java.io.InputStream;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.BlockReader;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.wrap.Wrapping;

/**
 * How a log is read.
 *
 * @param format the format's name
 * @param title what wrote the log, for people
 * @param layout that at the log's start
 */
public record Reading(String format, String title, Layout layout, Wrapping wrapping) {
  static Reading of(Format format, Layout layout, Wrapping wrapping) {
    return new Reading(
        format.name(),
        layout.source().isEmpty() ? format.title() : layout.source(),
        layout,
        wrapping);
  }

  /** Such as {@code HAProxy, after syslog}. */
  public String describe() {
    return title + (wrapping.isNone() ? "" : ", after " + wrapping.describe());
  }

  public Lines lines(Block block) {
    return new Lines(block, layout.recordBytes(), wrapping);
  }

  /** Cuts the log's content into blocks of about this length. */
  public BlockReader blocks(InputStream content, int blockBytes) throws IOException {
    content.skipNBytes(layout.headerBytes());
    return new BlockReader(
        content,
        layout.recordBytes(),
        blockBytes,
        wrapping.splits() ? () -> wrapping.unwrapper()::settles : null);
  }
}
