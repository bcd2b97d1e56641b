package example;

import java.util.List;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.PrefetcherProvider;

/** Predicts the same object after every request. */
public final class Always implements PrefetcherProvider {
  private static final Option<Integer> OBJECT =
      Option.of("object", "0", Integer::valueOf, "its id");

  @Override
  public String name() {
    return "always";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OBJECT);
  }

  @Override
  public Prefetcher create(Cache cache, Options options) {
    int object = options.get(OBJECT);
    return (request, round) -> round.fetch(object);
  }
}
