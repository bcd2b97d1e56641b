package org.cachesim.internal.report;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import org.junit.jupiter.api.Assumptions;

/** What a test needs of the machine. Where that is missing the test is skipped, but fails in CI. */
final class Machine {
  private Machine() {}

  static void require(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(what + " is missing");
    }
    Assumptions.assumeTrue(present, what + " is missing");
  }

  /** Asks Java, not the charts' own try-out: a fault in drawing must fail a test, not skip it. */
  static void requireFonts() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("0", new FontRenderContext(null, false, false));
    } catch (RuntimeException | Error e) {
      require(false, "A font for Java (" + e + ")");
    }
  }
}
