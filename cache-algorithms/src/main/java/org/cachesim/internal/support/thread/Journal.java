package org.cachesim.internal.support.thread;

import java.util.function.Consumer;
import org.cachesim.internal.support.error.Warning;

/** Where a run's messages go. Called from any thread. */
public interface Journal {
  /** Drops every message. */
  Journal SILENT = of(line -> {}, line -> {});

  static Journal of(Consumer<String> info, Consumer<String> warn) {
    return new Journal() {
      @Override
      public void info(String line) {
        info.accept(line);
      }

      @Override
      public void warn(String line) {
        warn.accept(line);
      }
    };
  }

  void info(String line);

  void warn(String line);

  default void warn(Warning warning) {
    warning.lines().forEach(this::warn);
  }
}
