package org.cachesim.internal.simulation.core;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What time does to a cache's copies. Null stands for no limit.
 *
 * @param usual how long a copy stays fresh, if the origin does not say
 * @param forced the same, whatever the origin says
 * @param idle how long a copy is kept after its last request
 */
public record Expiry(@Nullable Duration usual, @Nullable Duration forced, @Nullable Duration idle) {
  public static final Expiry NONE = new Expiry(null, null, null);
}
