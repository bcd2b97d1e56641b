package org.cachesim.internal.simulation.server;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.spi.Option;

/** The kinds of option that servers have. Unlike ours, their sizes and durations may be 0. */
public final class ServerOptions {
  /** That of the file system. */
  public static final Option<Long> BLOCK_SIZE =
      Option.of(
          "block-size",
          "4kb",
          Quantities::bytes,
          "the file system's block, to which files are rounded up");

  private static final String ZERO = "0+(\\.0*)?[a-z]*";

  private ServerOptions() {}

  public static long bytes(String text) {
    return text.matches(ZERO) ? 0 : Quantities.bytes(text);
  }

  public static Option<Long> bytes(String key, String fallback, String description) {
    return Option.of(key, fallback, ServerOptions::bytes, description);
  }

  public static long micros(String text) {
    return text.matches(ZERO)
        ? 0
        : Math.min(Site.FOR_EVER / 4, TimeUnit.MICROSECONDS.convert(Quantities.duration(text)));
  }

  /** A duration, in microseconds. */
  public static Option<Long> micros(String key, String fallback, String description) {
    return Option.of(key, fallback, ServerOptions::micros, description);
  }

  /** One that is off unless it is on, true, or another word that the server has for that. */
  public static Option<Boolean> toggle(String key, String description, String... onWords) {
    return Option.of(
        key,
        "off",
        text ->
            text.equals("true")
                || List.of(onWords).contains(text)
                || (!text.equals("false")
                    && Names.choose("value", text, List.of(true, false), on -> on ? "on" : "off")),
        description);
  }

  /** What a server stores of each response beside its body. */
  public static Option<Long> headerBytes(int fallback) {
    return bytes(
        "header-bytes",
        String.valueOf(fallback),
        "what is stored beside each body, where the log does not show the headers' size");
  }

  /** The room that a file takes. */
  public static long inBlocks(long bytes, long block) {
    return (bytes + block - 1) / block * block;
  }
}
