package org.cachesim.internal.policy.ideal;

import java.util.List;
import org.cachesim.internal.policy.PolicyType;

/** The registry of policies that no real cache can run. */
public final class IdealPolicies {
  private IdealPolicies() {}

  public static List<PolicyType> types() {
    return List.of();
  }
}
