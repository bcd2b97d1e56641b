package org.cachesim.internal.policy.predictive;

import java.util.List;
import org.cachesim.internal.policy.PolicyType;

/** The registry of policies that users' visits guide. */
public final class PredictivePolicies {
  private PredictivePolicies() {}

  public static List<PolicyType> types() {
    return List.of();
  }
}
