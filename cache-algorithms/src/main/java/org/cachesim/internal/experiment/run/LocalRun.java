package org.cachesim.internal.experiment.run;

import java.util.List;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Timings;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Progress;

/** Measures one trace in this JVM, its cells spread over the workers. */
final class LocalRun {
  private LocalRun() {}

  static ExperimentResult measure(Plan plan, Workspace workspace) {
    long start = System.nanoTime();
    TraceRun run = new TraceRun(plan, workspace);
    Models models = run.models();
    run.warnings().forEach(workspace.journal()::warn);
    long compiled = System.nanoTime();

    plan.policies().forEach(run::prepare);
    long trained = System.nanoTime();

    int sizes = plan.cacheSizes().size();
    int count = plan.policies().size() * sizes;
    Progress progress =
        new Progress(
            workspace.journal(),
            "Replaying " + Human.count(count, "cell"),
            count * run.summary().requests());
    List<CellResult> cells =
        workspace
            .workers()
            .map(
                IntStream.range(0, count).boxed().toList(),
                i ->
                    run.replay(
                        plan.policies().get(i / sizes),
                        plan.cacheSizes().get(i % sizes),
                        progress));
    long replayed = System.nanoTime();

    TraceFacts facts = run.facts();
    Timings timings = run.timings(start, compiled, trained, replayed);
    return new ExperimentResult(
        plan.name(), plan.seed(), facts, cells, models.findings(), run.warnings(), timings);
  }
}
