package org.cachesim.internal.policy.horizon;

import java.util.List;
import org.cachesim.internal.policy.PolicyType;

/** The registry of the horizon policy. */
public final class HorizonPolicies {
  private HorizonPolicies() {}

  public static List<PolicyType> types() {
    return List.of();
  }
}
