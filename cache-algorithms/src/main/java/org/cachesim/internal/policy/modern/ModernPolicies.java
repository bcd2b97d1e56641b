package org.cachesim.internal.policy.modern;

import java.util.List;
import org.cachesim.internal.policy.PolicyType;

/** The registry of modern policies. */
public final class ModernPolicies {
  private ModernPolicies() {}

  public static List<PolicyType> types() {
    return List.of();
  }
}
