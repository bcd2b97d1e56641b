package org.cachesim.internal.work;

/** Where a run's messages go. Called from any thread. */
public interface Journal {
  /** Drops every message. */
  Journal SILENT =
      new Journal() {
        @Override
        public void info(String line) {}

        @Override
        public void warn(String line) {}
      };

  void info(String line);

  void warn(String line);
}
