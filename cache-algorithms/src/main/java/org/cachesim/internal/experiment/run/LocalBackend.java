package org.cachesim.internal.experiment.run;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.thread.Workers;

/**
 * Measures traces in this JVM, the largest first. One that is more than a thread's share of the
 * work left gets all the threads; the rest run side by side on one each. So no more traces are open
 * than there are threads.
 */
record LocalBackend(Workspace workspace) implements Backend {
  private record Sized(Plan plan, long bytes) {
    static Sized of(Plan plan) {
      return new Sized(
          plan, plan.files().stream().mapToLong(file -> 1 + file.toFile().length()).sum());
    }
  }

  @Override
  public void measure(List<Plan> traces, Consumer<ExperimentResult> sink) {
    Deque<Sized> waiting =
        new ArrayDeque<>(
            traces.stream()
                .map(Sized::of)
                .sorted(Comparator.comparingLong(Sized::bytes).reversed())
                .toList());
    Workers all = workspace.workers();
    long left = waiting.stream().mapToLong(Sized::bytes).sum();
    while (!waiting.isEmpty() && waiting.getFirst().bytes() * all.threads() > left) {
      Sized largest = waiting.removeFirst();
      left -= largest.bytes();
      sink.accept(measure(largest.plan(), all));
    }
    List<Sized> small = List.copyOf(waiting);
    Object turn = new Object();
    all.forEach(
        small.size(),
        i -> {
          ExperimentResult result = measure(small.get(i).plan(), new Workers(1));
          synchronized (turn) {
            sink.accept(result);
          }
        });
  }

  private ExperimentResult measure(Plan plan, Workers workers) {
    try (Workspace own =
        new Workspace(
            workspace.directory(),
            workers,
            plan.journal(workspace.journal()),
            new Mappings(),
            workspace.allowance())) {
      return LocalRun.guarded(plan, () -> LocalRun.measure(plan, own));
    }
  }
}
