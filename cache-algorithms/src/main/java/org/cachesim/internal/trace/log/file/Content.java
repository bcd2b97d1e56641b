package org.cachesim.internal.trace.log.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.io.input.ReaderInputStream;
import org.cachesim.internal.support.error.BadInputException;

/**
 * Takes the compression off a stream, turns UTF-16 and UTF-32 into UTF-8, and puts each record of a
 * JSON array on a line.
 */
final class Content {
  private static final int PEEK_BYTES = 1536;
  private static final int MOST_LAYERS = 3;

  private Content() {}

  /**
   * The plain bytes of a stream.
   *
   * @param isBinary tells from its first bytes that content is binary records, which can start as
   *     anything else does
   */
  static InputStream of(InputStream stream, Predicate<byte[]> isBinary) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream, 1 << 16);
    for (int layer = 0; layer <= MOST_LAYERS; layer++) {
      in.mark(PEEK_BYTES);
      byte[] head = in.readNBytes(PEEK_BYTES);
      in.reset();
      if (isBinary.test(head)) {
        return in;
      }
      Optional<Compression> compression = Compression.of(head);
      if (compression.isEmpty()) {
        OtherFiles.refuse(head);
        Optional<Charset> wide = wideCharset(head);
        return JsonRecords.of(
            wide.isPresent() ? new BufferedInputStream(toUtf8(in, wide.get())) : in);
      }
      in = new BufferedInputStream(compression.get().expand(in), 1 << 16);
    }
    throw new BadInputException(
        "it is compressed more than " + MOST_LAYERS + " times over. Unpack it first.");
  }

  /** By the byte-order mark or, without one, by the zero beside nearly every ASCII character. */
  private static Optional<Charset> wideCharset(byte[] head) {
    String mark = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int little = 0;
    int big = 0;
    for (int i = 0; i + 1 < head.length; i += 2) {
      little += head[i] >= '\t' && head[i + 1] == 0 ? 1 : 0;
      big += head[i] == 0 && head[i + 1] >= '\t' ? 1 : 0;
    }
    if (3 * Math.max(little, big) <= head.length) {
      return Optional.empty();
    }
    return Optional.of(little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static InputStream toUtf8(InputStream in, Charset charset) throws IOException {
    return ReaderInputStream.builder()
        .setReader(
            new InputStreamReader(
                in, charset.newDecoder().onMalformedInput(CodingErrorAction.REPORT)))
        .setCharset(StandardCharsets.UTF_8)
        .get();
  }
}
