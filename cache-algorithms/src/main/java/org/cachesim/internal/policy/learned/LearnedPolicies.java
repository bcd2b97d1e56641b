package org.cachesim.internal.policy.learned;

import java.util.List;
import org.cachesim.internal.policy.PolicyType;

/** The registry of policies that a classifier guides. */
public final class LearnedPolicies {
  private LearnedPolicies() {}

  public static List<PolicyType> types() {
    return List.of();
  }
}
