package org.cachesim.internal.policy;

import java.util.List;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Provider;

/** An add-on that decides which missing objects may enter, as the catalog knows it. */
public record AdmissionType(
    String name, String description, List<Option<?>> options, Wrapper wrapper) implements Provider {

  /** Puts the admission rule in front of a new policy. */
  public interface Wrapper {
    Policy wrap(Policy policy, Cache cache, Options options);
  }
}
