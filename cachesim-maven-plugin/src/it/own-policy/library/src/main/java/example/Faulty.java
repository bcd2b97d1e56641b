package example;

import java.util.List;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.Request;

/** Fails, in one of two ways, when it is first asked for a victim. */
public final class Faulty implements PolicyProvider {
  private static final Option<String> FAULT = Option.of("fault", "throw", text -> text, "how");

  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FAULT);
  }

  @Override
  public Policy create(Cache cache, Options options) {
    return new Policy() {
      @Override
      public int victim(Request request) {
        if (options.get(FAULT).equals("throw")) {
          throw new IllegalStateException("out of ideas");
        }
        return request.object();
      }

      @Override
      public void onHit(Request request) {}

      @Override
      public void onEvict(int object) {}

      @Override
      public void onInsert(Request request) {}
    };
  }
}
