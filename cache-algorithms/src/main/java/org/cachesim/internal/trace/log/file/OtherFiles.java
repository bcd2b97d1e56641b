package org.cachesim.internal.trace.log.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.cachesim.internal.support.error.BadInputException;

/** Names the kinds of file that are given as logs, but that cannot be read as they are. */
final class OtherFiles {
  private static final String UNPACK = "Unpack it, and give the folder as the trace.";
  private static final String EXPORT = "Export it as CSV or JSON.";
  private static final String NO_LOG = "It is no log: leave it out.";

  /** A kind, by the pattern of its first bytes. */
  private record Kind(Pattern magic, String name, String advice) {
    Kind(String magic, String name, String advice) {
      this(Pattern.compile(magic, Pattern.DOTALL), name, advice);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(".{257}ustar(  )?\\x00", "a tar archive", UNPACK),
          new Kind("PK\\x03\\x04", "a zip archive inside another archive", "Unpack it first."),
          new Kind("7z\\xbc\\xaf\\x27\\x1c", "a 7z archive", UNPACK),
          new Kind("Rar!\\x1a\\x07", "a RAR archive", UNPACK),
          new Kind("\\x04\\x22\\x4d\\x18", "compressed with LZ4", "Unpack it with 'lz4 -d'."),
          new Kind("\\xff\\x06\\x00\\x00sNaPpY", "compressed with Snappy", "Unpack it first."),
          new Kind("PAR1[\\x00-\\x1f]", "a Parquet file", EXPORT),
          new Kind("Obj\\x01", "an Avro file", EXPORT),
          new Kind("SQLite format 3\\x00", "an SQLite database", EXPORT),
          new Kind("\\xd0\\xcf\\x11\\xe0", "an old Office document", EXPORT),
          new Kind("LPKSHHRH", "a systemd journal", "Export it with 'journalctl --file'."),
          new Kind(
              "VSL[\\x00-\\x02 2]", "Varnish's binary log", "Convert it with 'varnishncsa -r'."),
          new Kind("\\xd4\\xc3\\xb2\\xa1|\\xa1\\xb2\\xc3\\xd4", "a packet capture", NO_LOG),
          new Kind(
              "\\xce\\xfa\\xce\\x0a",
              "Traffic Server's binary log",
              "Convert it with 'traffic_logcat'."),
          new Kind("%PDF-", "a PDF document", NO_LOG),
          new Kind("\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a", "an image", NO_LOG),
          new Kind("\\x7fELF", "a program", NO_LOG));

  private OtherFiles() {}

  /** Throws if a file that starts with these bytes is of such a kind. */
  static void refuse(byte[] head) {
    String text = new String(head, StandardCharsets.ISO_8859_1);
    for (Kind kind : KINDS) {
      if (kind.magic.matcher(text).lookingAt()) {
        throw new BadInputException("it is " + kind.name + ". " + kind.advice);
      }
    }
  }
}
