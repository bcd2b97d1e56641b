package org.cachesim.internal.simulation.estimate;

import java.io.Serializable;

/** The standard errors of a sample's ratios: another sample is within one two times in three. */
public record LikelyError(double hitRatio, double byteHitRatio) implements Serializable {
  public boolean isLarge() {
    return Math.max(hitRatio, byteHitRatio) >= 0.05;
  }
}
