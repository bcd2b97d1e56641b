package example;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.Request;

/** LRU that turns away any object above a percentage of the cache's size. */
public final class SmallLru implements PolicyProvider {
  private static final Option<Integer> PERCENT =
      Option.of("percent", "5", Integer::valueOf, "the largest object, in percent of the cache");

  @Override
  public String name() {
    return "small-lru";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PERCENT);
  }

  @Override
  public Policy create(Cache cache, Options options) {
    return new Lru(cache.capacity() * options.get(PERCENT) / 100, new LinkedHashSet<>());
  }

  private record Lru(long largest, Set<Integer> oldestFirst) implements Policy {
    @Override
    public boolean admit(Request request) {
      return request.size() <= largest;
    }

    @Override
    public void onInsert(Request request) {
      oldestFirst.add(request.object());
    }

    @Override
    public void onHit(Request request) {
      oldestFirst.remove(request.object());
      oldestFirst.add(request.object());
    }

    @Override
    public int victim(Request request) {
      return oldestFirst.iterator().next();
    }

    @Override
    public void onEvict(int object) {
      oldestFirst.remove(object);
    }
  }
}
