package org.cachesim.internal.trace.log.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.scan.Chars;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Puts each record of a JSON array, or of a series of indented objects, on one line: that on which
 * it starts, unless another has taken it. It only follows the brackets, so that a faulty record
 * costs no other, and the parser of lines can say what is wrong with it.
 */
final class JsonRecords extends InputStream {
  private static final int PEEK_BYTES = 256;

  /** Azure puts its records in such an envelope. */
  private static final String ENVELOPE = "\\{\\s*\"records\"\\s*:\\s*\\[";

  private static final Pattern OPENING = Pattern.compile(ENVELOPE);
  private static final Pattern START =
      Pattern.compile(
          "(?:\\xef\\xbb\\xbf)?\\s*(?:\\[\\s*\\{\\s*\"|\\[\\s*]\\s*$|\\{[ \\t]*[\\r\\n]\\s*\"|"
              + ENVELOPE
              + ")");

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;
  private int depth;
  private boolean quoted;
  private boolean escaped;
  private int previous;

  /** The lines reached in what is read and in what is written, and where the record began. */
  private long line = 1;

  private long written = 1;
  private long opened;
  private boolean lineHasRecord;

  private JsonRecords(InputStream in) {
    this.in = in;
  }

  /** The stream itself, unless it starts with such records. */
  static InputStream of(BufferedInputStream in) throws IOException {
    in.mark(PEEK_BYTES);
    String head = new String(in.readNBytes(PEEK_BYTES), StandardCharsets.ISO_8859_1);
    in.reset();
    return START.matcher(head).lookingAt() ? new JsonRecords(in) : in;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    for (int count = 0; count < length; count++) {
      int next = read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      bytes[from + count] = (byte) next;
    }
    return length;
  }

  @Override
  public int read() throws IOException {
    while (hasAhead(1)) {
      int b = buffer[at] & 0xff;
      if (depth > 0) {
        return inRecord(take());
      }
      if (b == '{' && skipEnvelope()) {
        continue;
      }
      if (b <= ' ' || b == '[' || b == ']' || b == ',' || b == '}') {
        take();
      } else if (written < line || (lineHasRecord && b == '{')) {
        written++;
        lineHasRecord = false;
        return '\n';
      } else {
        // Anything but a record is handed on too, and so counted as malformed.
        opened = line;
        depth = b == '{' ? 1 : 0;
        lineHasRecord |= b == '{';
        return take();
      }
    }
    if (depth > 0) {
      throw new IOException("the JSON record that starts on line " + opened + " never ends");
    }
    return -1;
  }

  private int inRecord(int b) {
    if (b == '\n' || b == '\r') {
      quoted = false;
      escaped = false;
      return ' ';
    }
    if (quoted) {
      quoted = escaped || b != '"';
      escaped = !escaped && b == '\\';
    } else {
      quoted = b == '"';
      depth += b == '{' ? 1 : b == '}' ? -1 : 0;
    }
    return b;
  }

  private int take() {
    int b = buffer[at++] & 0xff;
    line += b == '\r' || (b == '\n' && previous != '\r') ? 1 : 0;
    previous = b;
    return b;
  }

  private boolean skipEnvelope() throws IOException {
    hasAhead(PEEK_BYTES);
    Span ahead = new Span().set(buffer, at, Math.min(end, at + PEEK_BYTES));
    Matcher opening = OPENING.matcher(new Chars().of(ahead));
    boolean found = opening.lookingAt();
    for (int left = found ? opening.end() : 0; left > 0; left--) {
      take();
    }
    return found;
  }

  private boolean hasAhead(int count) throws IOException {
    if (end - at < count) {
      System.arraycopy(buffer, at, buffer, 0, end - at);
      end -= at;
      at = 0;
      end += in.readNBytes(buffer, end, buffer.length - end);
    }
    return end - at >= count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
