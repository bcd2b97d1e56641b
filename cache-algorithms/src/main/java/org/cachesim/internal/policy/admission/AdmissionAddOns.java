package org.cachesim.internal.policy.admission;

import java.util.List;
import org.cachesim.internal.policy.AdmissionType;

/** The registry of admission add-ons. */
public final class AdmissionAddOns {
  private AdmissionAddOns() {}

  public static List<AdmissionType> types() {
    return List.of();
  }
}
