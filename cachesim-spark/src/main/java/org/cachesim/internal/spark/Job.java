package org.cachesim.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.spark.TraceOrder;

/**
 * Some or all of one trace's cells: one Spark task.
 *
 * @param position the trace's place in the order in which jobs start
 * @param shares the number of jobs that the trace is split into
 * @param withFacts whether it also works out the bounds and the profile, as one of them does
 */
record Job(TraceOrder trace, int position, int shares, List<Integer> cells, boolean withFacts)
    implements Serializable {
  /** Enough that the slots end at about the same time, and few enough that models are shared. */
  private static final int JOBS_A_SLOT = 3;

  /**
   * The jobs, longest first. A trace is one job unless that would hold up the rest. Then it is cut
   * into jobs of about equal length, which follow each other so that an executor can let go of it.
   */
  static List<Job> split(List<TraceOrder> traces, int slots) {
    double longest = traces.stream().mapToDouble(Job::work).sum() / (JOBS_A_SLOT * slots);
    List<TraceOrder> sorted =
        traces.stream().sorted(Comparator.comparingDouble(Job::work).reversed()).toList();
    List<Job> jobs = new ArrayList<>();
    for (int position = 0; position < sorted.size(); position++) {
      TraceOrder trace = sorted.get(position);
      List<List<Integer>> shares = cut(trace, (int) Math.ceil(work(trace) / longest));
      for (int i = 0; i < shares.size(); i++) {
        jobs.add(new Job(trace, position, shares.size(), shares.get(i), i == shares.size() - 1));
      }
    }
    return jobs;
  }

  /** The slow policies come first, and a policy's sizes stay together where they can. */
  private static List<List<Integer>> cut(TraceOrder trace, int count) {
    List<Integer> cells =
        IntStream.range(0, trace.cells())
            .boxed()
            .sorted(Comparator.comparingInt(cell -> -trace.policyOf(cell).cost()))
            .toList();
    SortedMap<Long, List<Integer>> shares = new TreeMap<>();
    long total = cost(trace);
    long before = 0;
    for (int cell : cells) {
      shares.computeIfAbsent(before * count / total, share -> new ArrayList<>()).add(cell);
      before += trace.policyOf(cell).cost();
    }
    return List.copyOf(shares.values());
  }

  private static long cost(TraceOrder trace) {
    return trace.sizes() * trace.policies().stream().mapToLong(TraceOrder.Candidate::cost).sum();
  }

  private static double work(TraceOrder trace) {
    return (1.0 + trace.bytes()) * cost(trace);
  }

  String describe() {
    return "experiment "
        + trace.name()
        + ", policy "
        + cells.stream()
            .map(cell -> trace.policyOf(cell).name())
            .distinct()
            .collect(Collectors.joining(" or "));
  }
}
