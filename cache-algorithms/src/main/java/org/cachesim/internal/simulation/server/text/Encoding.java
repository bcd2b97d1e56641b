package org.cachesim.internal.simulation.server.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** How a config's file is stored, so that a changed copy can be stored alike. */
record Encoding(Charset charset, boolean marked, String lineEnd) {
  private static final String MARK = "\uFEFF";

  /** From here, 256 halves of surrogate pairs, which no text has alone, stand for bytes. */
  private static final int RAW = 0xdc00;

  /** What is not UTF-8 is taken for Latin-1, which keeps every byte. */
  static Encoding of(byte[] content) {
    String text = new String(content, StandardCharsets.UTF_8);
    boolean valid = Arrays.equals(text.getBytes(StandardCharsets.UTF_8), content);
    return new Encoding(
        valid ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1,
        text.startsWith(MARK),
        text.contains("\r\n") ? "\r\n" : "\n");
  }

  /** The text, with plain line ends and no byte-order mark. */
  String decode(byte[] content) {
    int skipped = marked ? MARK.getBytes(StandardCharsets.UTF_8).length : 0;
    return new String(content, skipped, content.length - skipped, charset)
        .replace(MARK, "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  void write(String text, OutputStream out) throws IOException {
    out.write((marked ? MARK : "").getBytes(StandardCharsets.UTF_8));
    out.write(encode(text.replace("\n", lineEnd)));
  }

  private byte[] encode(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int point : text.codePoints().toArray()) {
      out.writeBytes(
          point >> Byte.SIZE == RAW >> Byte.SIZE
              ? new byte[] {(byte) point}
              : Character.toString(point).getBytes(charset));
    }
    return out.toByteArray();
  }

  /** A text of this encoding in a form that any other writes as the same bytes. */
  String verbatim(String text) {
    StringBuilder raw = new StringBuilder();
    for (byte next : encode(text)) {
      raw.append((char) (next < 0 ? RAW | (next & 0xff) : next));
    }
    return raw.toString();
  }
}
