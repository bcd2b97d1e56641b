package org.cachesim.internal.policy;

import java.time.Duration;
import java.util.List;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.spi.Option;
import org.cachesim.spi.Provider;

/** An add-on that ends copies by the clock, as the catalog knows it. The cache does the work. */
public record TimerType(String name, String description, Option<Duration> length)
    implements Provider {
  public static final TimerType TTL =
      new TimerType(
          "ttl",
          "a copy is fresh for so long after its fetch, in place of any other lifetime",
          Option.of("for", "1h", Quantities::duration, "how long"));
  public static final TimerType IDLE =
      new TimerType(
          "idle",
          "a copy leaves so long after its last request, as under nginx's inactive",
          Option.of("for", "10m", Quantities::duration, "how long"));

  @Override
  public List<Option<?>> options() {
    return List.of(length);
  }
}
