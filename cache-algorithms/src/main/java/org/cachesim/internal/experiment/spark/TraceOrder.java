package org.cachesim.internal.experiment.spark;

import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.policy.classic.ClassicPolicies;
import org.cachesim.internal.policy.modern.ModernPolicies;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.jspecify.annotations.Nullable;

/**
 * One trace to be measured elsewhere.
 *
 * @param server what the caller read in the config, which itself stays there
 * @param policies in the plan's order
 * @param sizes the number of cache sizes
 */
public record TraceOrder(
    Declaration declaration,
    @Nullable ServerConfig server,
    List<Log> logs,
    List<Candidate> policies,
    int sizes,
    long seed)
    implements Serializable {
  private static final int COST_WITH_MODELS = 8;

  /** A file as the caller saw it. */
  public record Log(String path, long length, long modifiedMillis) implements Serializable {
    public static Log of(File file) {
      return new Log(file.getPath(), file.length(), file.lastModified());
    }
  }

  /**
   * A policy.
   *
   * @param cost a guess at the time of one of its cells, against one of {@code lru}
   */
  public record Candidate(String name, int cost) implements Serializable {}

  static TraceOrder of(Plan plan) {
    List<String> plain =
        Stream.concat(ClassicPolicies.types().stream(), ModernPolicies.types().stream())
            .map(PolicyType::name)
            .toList();
    List<Candidate> policies = new ArrayList<>();
    for (PolicySpec policy : plan.policies()) {
      boolean cheap = plain.contains(policy.baseName()) && !policy.name().contains("+");
      policies.add(new Candidate(policy.name(), cheap ? 1 : COST_WITH_MODELS));
    }
    return new TraceOrder(
        plan.declaration(),
        plan.server(),
        plan.files().stream()
            .map(file -> Log.of(file.toAbsolutePath().normalize().toFile()))
            .toList(),
        policies,
        plan.cacheSizes().size(),
        plan.seed());
  }

  public String name() {
    return declaration.name();
  }

  /** Cells are numbered by policy and then by size. */
  public int cells() {
    return policies.size() * sizes;
  }

  public Candidate policyOf(int cell) {
    return policies.get(cell / sizes);
  }

  public long bytes() {
    return logs.stream().mapToLong(Log::length).sum();
  }
}
