package example;

import java.util.List;
import java.util.SplittableRandom;
import org.cachesim.spi.Cache;
import org.cachesim.spi.ContentType;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.Request;

/** A policy of no merit, whose decisions hang on all that a request and a cache tell. */
public final class Hoard implements PolicyProvider {
  private static final Option<Integer> BONUS =
      Option.of("bonus", "50", Integer::valueOf, "what a page is worth beyond other objects");

  @Override
  public String name() {
    return "hoard";
  }

  @Override
  public String description() {
    return "keeps pages and slow objects";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BONUS);
  }

  @Override
  public Policy create(Cache cache, Options options) {
    int bonus = options.get(BONUS);
    long[] worth = new long[cache.objects()];
    SplittableRandom random = new SplittableRandom(cache.seed());
    return new Policy() {
      @Override
      public void onRequest(Request request) {
        worth[request.object()] += request.user() + request.bytes() % 7;
      }

      @Override
      public void onHit(Request request) {
        worth[request.object()] += request.fetchMillis() + request.timeMicros() / 1000 % 11;
      }

      @Override
      public boolean admit(Request request) {
        return request.size() <= cache.capacity() - cache.usedBytes() || random.nextInt(4) > 0;
      }

      @Override
      public int victim(Request request) {
        int least = -1;
        for (int object = 0; object < worth.length; object++) {
          if (cache.contains(object) && (least < 0 || rank(object) < rank(least))) {
            least = object;
          }
        }
        return least;
      }

      @Override
      public void onEvict(int object) {
        worth[object] = 0;
      }

      @Override
      public void onInsert(Request request) {
        boolean isPage = request.type() == ContentType.HTML && !request.isPrefetch();
        worth[request.object()] += request.index() + (isPage ? bonus : 0);
      }

      private long rank(int object) {
        return worth[object] - cache.sizeOf(object) / 100;
      }
    };
  }
}
