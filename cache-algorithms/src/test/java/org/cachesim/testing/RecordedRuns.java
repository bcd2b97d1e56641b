package org.cachesim.testing;

import java.util.List;
import java.util.Map;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;

/** The runs of real servers in the shared folder. */
public final class RecordedRuns {
  private RecordedRuns() {}

  public static List<Map<String, String>> all() {
    return Shared.table("servers/runs.csv");
  }

  /** A run's log and config, and no lifetime. */
  public static Declaration declare(Map<String, String> run) {
    return Declaration.named("run")
        .with(Element.TRACE, Shared.file("servers/" + run.get("run") + ".log.xz").toString())
        .with(Element.SERVER_CONFIG, Shared.file("servers/" + run.get("run") + ".conf").toString())
        .with(Element.LOG_FORMAT, run.get("logFormat"));
  }

  public static Map<String, String> named(String name) {
    return all().stream().filter(run -> run.get("run").equals(name)).findFirst().orElseThrow();
  }
}
