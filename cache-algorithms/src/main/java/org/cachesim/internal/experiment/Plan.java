package org.cachesim.internal.experiment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cachesim.internal.catalog.PolicySpec;
import org.cachesim.internal.compile.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A checked experiment.
 *
 * @param declaration what it was made from
 * @param ttl null if copies never expire
 */
public record Plan(
    Declaration declaration,
    List<Path> files,
    ReadOptions reading,
    Training training,
    List<PolicySpec> policies,
    List<CacheSize> cacheSizes,
    @Nullable Duration ttl,
    long seed,
    List<Gate> gates) {

  public String name() {
    return declaration.name();
  }
}
