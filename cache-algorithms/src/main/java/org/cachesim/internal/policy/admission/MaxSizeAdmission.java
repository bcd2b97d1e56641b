package org.cachesim.internal.policy.admission;

import org.cachesim.internal.policy.ForwardingPolicy;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Turns away objects above a size, as Squid's {@code maximum_object_size} does. */
final class MaxSizeAdmission extends ForwardingPolicy {
  private final long largest;

  MaxSizeAdmission(Policy policy, long largest) {
    super(policy);
    this.largest = largest;
  }

  @Override
  public boolean admit(Request request) {
    return request.size() <= largest && super.admit(request);
  }
}
