package org.cachesim.internal.experiment.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Sizing;
import org.cachesim.internal.experiment.result.Timings;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;

/** Measures one trace in this JVM, its cells spread over the workers. */
public final class LocalRun {
  private LocalRun() {}

  private record Pass(PolicySpec policy, List<CacheSize> sizes) {}

  /** Does some work for a plan, and names that in any fault, such as a lack of heap. */
  public static <T> T guarded(Plan plan, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e.in("experiment " + plan.name());
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory();
      throw new BadInputException(
          "experiment "
              + plan.name()
              + " needs more than the "
              + Human.bytes(heap)
              + " of heap that Java has. Set MAVEN_OPTS=-Xmx"
              + (1 + (heap >> 29))
              + "g, or run fewer cells at once with -Dcachesim.threads=1.",
          e);
    }
  }

  public static ExperimentResult measure(Plan plan, Workspace workspace) {
    long start = System.nanoTime();
    TraceRun run = new TraceRun(plan, workspace);
    Models models = run.models();
    run.warnings().forEach(workspace.journal()::warn);
    long compiled = System.nanoTime();

    plan.policies().forEach(run::prepare);
    long trained = System.nanoTime();

    List<CellResult> cells = cells(run, workspace);
    List<Sizing> sizing =
        plan.questions().targets().isEmpty()
            ? List.of()
            : Progress.during(
                workspace.journal(),
                "Searching for sizes",
                () -> sizing(run, cells, workspace.workers()));
    long replayed = System.nanoTime();

    TraceFacts facts = run.facts();
    Timings timings = run.timings(start, compiled, trained, replayed);
    return new ExperimentResult(
        plan.name(),
        plan.seed(),
        facts,
        cells,
        sizing,
        models.findings(),
        run.warnings(),
        timings,
        null);
  }

  private static List<CellResult> cells(TraceRun run, Workspace workspace) {
    Plan plan = run.plan();
    long count = (long) plan.policies().size() * plan.cacheSizes().size();
    Progress progress =
        new Progress(
            workspace.journal(),
            "Replaying " + Human.count(count, "cell"),
            count * run.demand().requests().requests());
    List<Pass> passes =
        plan.policies().stream()
            .flatMap(
                policy ->
                    run.passes(policy, plan.cacheSizes()).stream()
                        .map(sizes -> new Pass(policy, sizes)))
            .toList();
    // The long passes start first, so that no thread is left alone with one at the end.
    List<Integer> order =
        IntStream.range(0, passes.size())
            .boxed()
            .sorted(Comparator.comparing(i -> !passes.get(i).policy().studiesTheTrace()))
            .toList();
    Map<Integer, List<CellResult>> results = new ConcurrentSkipListMap<>();
    workspace
        .workers()
        .forEach(
            order.size(),
            turn -> {
              Pass pass = passes.get(order.get(turn));
              results.put(order.get(turn), run.replay(pass.policy(), pass.sizes(), progress));
            });
    return results.values().stream().flatMap(List::stream).toList();
  }

  private static List<Sizing> sizing(TraceRun run, List<CellResult> cells, Workers workers) {
    SizeSearch search = new SizeSearch(run);
    return workers
        .map(
            run.plan().policies(),
            policy ->
                search.of(
                    policy,
                    cells.stream().filter(cell -> cell.policy().equals(policy.name())).toList()))
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}
