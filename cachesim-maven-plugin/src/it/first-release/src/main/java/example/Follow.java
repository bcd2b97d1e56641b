package example;

import org.cachesim.spi.Cache;
import org.cachesim.spi.Options;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.PrefetcherProvider;
import org.cachesim.spi.Request;

/** Predicts the two requests that followed an object the last time. */
public final class Follow implements PrefetcherProvider {
  @Override
  public String name() {
    return "follow";
  }

  @Override
  public Prefetcher create(Cache cache, Options options) {
    int[] next = new int[cache.objects()];
    return new Prefetcher() {
      private int last;

      @Override
      public void onRequest(Request request) {
        next[last] = request.object();
        last = request.object();
      }

      @Override
      public void predict(Request request, Round round) {
        if (round.fetch(next[last])) {
          round.fetch(next[next[last]]);
        }
      }
    };
  }
}
