package org.cachesim.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.generate.Workload;

/** The small log that the tests share, with the models trained on it. */
public final class SmallLog {
  public static final WorkFolder WORK =
      new WorkFolder(Path.of("target", "test-work").toAbsolutePath());

  private SmallLog() {}

  public static Path file() {
    return WORK.squidLog(new Workload(12_000, 400, 60, 0.8, 0.1, 1));
  }

  public static Trace trace() {
    return WORK.open(List.of(file()));
  }
}
