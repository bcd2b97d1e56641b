package example;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.Request;

/** Evicts the object that entered last. */
public final class Newest implements PolicyProvider {
  @Override
  public String name() {
    return "newest";
  }

  @Override
  public Policy create(Cache cache, Options options) {
    return new Stack(new ArrayDeque<>());
  }

  private record Stack(Deque<Integer> objects) implements Policy {
    @Override
    public void onHit(Request request) {}

    @Override
    public int victim(Request request) {
      return objects.getLast();
    }

    @Override
    public void onEvict(int object) {
      objects.remove(object);
    }

    @Override
    public void onInsert(Request request) {
      objects.addLast(request.object());
    }
  }
}
