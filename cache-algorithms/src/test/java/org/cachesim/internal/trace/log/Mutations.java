package org.cachesim.internal.trace.log;

import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Damages bytes at random, with a liking for the characters that formats give a meaning. */
final class Mutations {
  private static final byte[] SPECIAL =
      " \t\"\\[]{}:,;|/-.#?%$0919e\r\n\0".getBytes(StandardCharsets.US_ASCII);

  private Mutations() {}

  static byte[] of(byte[] original, Random random) {
    String text = new String(original, StandardCharsets.ISO_8859_1);
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int at = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 2 : 30));
      String special = Character.toString(SPECIAL[random.nextInt(SPECIAL.length)]);
      String middle =
          switch (random.nextInt(6)) {
            case 0 -> "";
            case 1 -> text.substring(at, to).repeat(2);
            case 2 -> Character.toString(random.nextInt(256));
            case 3 -> special.repeat(1 + random.nextInt(25));
            default -> special;
          };
      text = text.substring(0, at) + middle + (random.nextInt(10) == 0 ? "" : text.substring(to));
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
