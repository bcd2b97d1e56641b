package org.cachesim.internal.trace.compile;

import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.file.Sha256;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** The URLs of a compiled trace, which stay on disk: their bytes, and where each one ends. */
record UrlTable(Column texts, Column ends) {
  static final String TEXTS = "urls";
  static final String ENDS = "url-ends";

  private static final int WRITTEN_AT_ONCE = 1 << 16;

  /**
   * Writes the table, and gives a hash of the URLs' ASCII characters, which no encoding changes.
   */
  static String write(Path folder, Interner urls, ObjectTable objects) {
    MessageDigest digest = Sha256.start();
    Joiner pending = new Joiner();
    try (ColumnFile texts = new ColumnFile(folder.resolve(TEXTS));
        ColumnFile ends = new ColumnFile(folder.resolve(ENDS))) {
      for (int object = 0; object < objects.count(); object++) {
        urls.appendTo(pending, objects.url().applyAsInt(object));
        Span span = pending.span();
        ends.add(texts.length() + span.length(), Long.BYTES);
        if (span.length() >= WRITTEN_AT_ONCE || object == objects.count() - 1) {
          texts.add(ByteBuffer.wrap(span.bytes(), 0, span.length()));
          digest.update(span.bytes(), 0, keepAscii(span.bytes(), span.length()));
          pending.clear();
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static int keepAscii(byte[] bytes, int length) {
    int kept = 0;
    while (kept + Long.BYTES <= length && (Scan.word(bytes, kept) & 0x8080808080808080L) == 0) {
      kept += Long.BYTES;
    }
    for (int at = kept; at < length; at++) {
      if (bytes[at] >= 0) {
        bytes[kept++] = bytes[at];
      }
    }
    return kept;
  }

  static UrlTable open(Path folder, Mappings mappings) {
    return new UrlTable(
        mappings.map(folder.resolve(TEXTS), FileChannel.MapMode.READ_ONLY),
        mappings.map(folder.resolve(ENDS), FileChannel.MapMode.READ_ONLY));
  }

  String url(int object) {
    long start = object == 0 ? 0 : ends.getLong(object - 1L);
    byte[] bytes = new byte[(int) (ends.getLong(object) - start)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = texts.getByte(start + i);
    }
    return new Span().set(bytes, 0, bytes.length).toString();
  }
}
