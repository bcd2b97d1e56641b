package org.cachesim.internal.simulation.replay;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;

/** One simulated cache, which serves a trace's requests in order and allocates nothing. */
public abstract class Engine {
  /**
   * The JIT profiles call sites by class, so with one loop for all policies, every call to a policy
   * would be an indirect one. Each class of policy therefore gets a copy of the loop's class.
   */
  private static final ClassValue<Class<?>> LOOPS =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> policy) {
          try (InputStream code = RequestLoop.class.getResourceAsStream("RequestLoop.class")) {
            return MethodHandles.lookup()
                .defineHiddenClass(Objects.requireNonNull(code).readAllBytes(), true)
                .lookupClass();
          } catch (IOException | IllegalAccessException e) {
            throw new IllegalStateException("Cannot copy the request loop", e);
          }
        }
      };

  Engine() {}

  /** An empty cache, before the first request. Prefetching starts at {@code firstMeasured}. */
  public static Engine start(Trace trace, long firstMeasured, CacheDesign design, long capacity) {
    Residency cache =
        new Residency(trace, design.unbounded() ? Long.MAX_VALUE : capacity, design.seed());
    CacheDesign.Parts parts = design.assembly().apply(cache);
    try {
      return (Engine)
          LOOPS
              .get(parts.policy().getClass())
              .getDeclaredConstructors()[0]
              .newInstance(trace, firstMeasured, cache, parts, design.ttl());
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("Cannot start the request loop", e);
    }
  }

  public abstract Cache cache();

  /** The index of the next request, which is also the number served. */
  public abstract long position();

  /** Serves the next request, and says whether it was a hit. */
  public abstract boolean serveNext();

  /** Serves all the requests before this index: the same as one by one, but faster. */
  public abstract void serveUntil(long end);

  /** What has happened since the first request. */
  public abstract Counts counts();

  /** Makes room for a missing object and stores it, if it fits and the policy agrees. */
  abstract boolean store(Cursor request);
}
