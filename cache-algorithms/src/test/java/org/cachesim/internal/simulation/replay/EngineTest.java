package org.cachesim.internal.simulation.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;
import org.cachesim.testing.RandomTraces;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static CacheDesign lru(Simulation simulation, Duration ttl, Prefetcher prefetcher) {
    Function<Cache, CacheDesign.Parts> plain = simulation.design("lru").assembly();
    return new CacheDesign(
        "mine",
        false,
        new Expiry(ttl, null, null),
        1,
        cache -> new CacheDesign.Parts(plain.apply(cache).policy(), prefetcher));
  }

  /** After a request for {@code trigger}, predicts the others in turn, heedless of the answer. */
  private static Prefetcher after(int trigger, int... predictions) {
    return (request, round) -> {
      if (request.object() == trigger) {
        IntStream.of(predictions).forEach(round::fetch);
      }
    };
  }

  @Test
  void anExactFitEvictsNothingAndAnOversizeObjectNeverEnters() {
    Counts counts = Simulation.of(TraceBuilder.of("a:40 b:60 c:101 a b c")).counts("lru", 100);
    assertThat(counts).isEqualTo(new Counts(6, 2, 402, 100, 302, 0, 0, 0, null));
  }

  @Test
  void theTrainingPartWarmsButIsNotCounted() {
    Counts counts =
        Simulation.of(TraceBuilder.of("a b c c b a"), 3, Models.Mode.SHARED).counts("lru", 2);
    assertThat(counts).isEqualTo(new Counts(3, 2, 3, 2, 1, 1, 0, 0, null));
  }

  @Test
  void anExpiredCopyIsAMissThatIsFetchedAnewInPlace() {
    TraceBuilder builder = new TraceBuilder();
    for (double second : new double[] {0, 10, 10.5, 20.5, 21}) {
      builder.request("a", 5).at(second);
    }
    Simulation simulation = Simulation.of(builder.build());
    assertThat(simulation.counts(lru(simulation, Duration.ofSeconds(10), null), 5))
        .isEqualTo(new Counts(5, 2, 25, 10, 15, 0, 0, 0, null));
  }

  @Test
  void aPolicyHearsOfEverythingInOrder() {
    List<String> calls = new ArrayList<>();
    Policy policy =
        new Policy() {
          @Override
          public void onRequest(Request request) {
            calls.add("request" + request.object());
          }

          @Override
          public void onHit(Request request) {
            calls.add("hit");
          }

          @Override
          public boolean admit(Request request) {
            return request.object() != 2;
          }

          @Override
          public int victim(Request request) {
            return 0;
          }

          @Override
          public void onEvict(int object) {
            calls.add("evict" + object);
          }

          @Override
          public void onInsert(Request request) {
            calls.add("insert");
          }
        };
    Simulation simulation = Simulation.of(TraceBuilder.of("a a huge:9 declined b c"));
    CacheDesign design =
        new CacheDesign(
            "mine", false, Expiry.NONE, 1, cache -> new CacheDesign.Parts(policy, null));

    assertThatThrownBy(() -> simulation.counts(design, 1))
        .hasMessageContainingAll("policy mine failed at request 5", "not a resident");
    assertThat(String.join(" ", calls))
        .isEqualTo(
            "request0 insert request0 hit request1 request2 request3 evict0 insert request4");
  }

  @Test
  void aThrowIsReportedWithTheNameAndTheRequest() {
    Simulation simulation = Simulation.of(TraceBuilder.of("a b"), 1, Models.Mode.SHARED);
    Prefetcher broken =
        (request, round) -> {
          throw new IllegalStateException("oops");
        };
    assertThatThrownBy(() -> simulation.counts(lru(simulation, null, broken), 9))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("mine", "request 1", "oops", "EngineTest.java");
  }

  @Test
  void prefetchesAreCountedAndALateOneSavesOnlyItsLead() {
    TraceBuilder builder = new TraceBuilder();
    builder
        .request("soon", 2)
        .at(0)
        .taking(5000)
        .request("later", 3)
        .at(1)
        .taking(1000)
        .request("never", 4)
        .at(2)
        .taking(1000);
    builder.request("flush", 10).at(3).taking(1000).request("page", 1).at(4).taking(1000);
    // Logged at 11 s after taking 5 s, it was asked for 2 s into its prefetch.
    builder
        .request("soon", 2)
        .at(11)
        .taking(5000)
        .request("later", 3)
        .at(12)
        .taking(1000)
        .request("later", 3)
        .at(13)
        .taking(1000);
    Simulation simulation = Simulation.of(builder.build(), 4, Models.Mode.SHARED);

    Counts counts = simulation.counts(lru(simulation, null, after(4, 0, 1, 2, 4)), 10);

    assertThat(counts.prefetch()).isEqualTo(new Counts.Prefetch(4, 3, 2, 1, 9));
    assertThat(counts.hits()).isEqualTo(3);
    assertThat(counts.savedMicros()).isEqualTo(4_000_000);
    assertThat(Metric.TRAFFIC_RATIO.of(counts)).contains(new Metric.Fraction(10, 9));
  }

  @Test
  void aRoundEndsOnceItHasEvictedTheObjectJustAskedFor() {
    Simulation simulation = Simulation.of(TraceBuilder.of("a b c d e"), 4, Models.Mode.SHARED);
    assertThat(simulation.counts(lru(simulation, null, after(4, 0, 1, 2)), 2).prefetch())
        .isEqualTo(new Counts.Prefetch(2, 2, 0, 0, 2));
  }

  @Test
  void aRoundEndsOnceItHasEvictedOneOfItsOwn() {
    Simulation simulation = Simulation.of(TraceBuilder.of("a b c d huge:9"), 4, Models.Mode.SHARED);
    assertThat(simulation.counts(lru(simulation, null, after(4, 0, 1, 2)), 1).prefetch().fetched())
        .isEqualTo(2);
  }

  @Test
  void aPrefetcherMayNotNameAnObjectFromTheFuture() {
    Simulation simulation = Simulation.of(TraceBuilder.of("a b"));
    assertThatThrownBy(() -> simulation.counts(lru(simulation, null, after(0, 1)), 9))
        .hasMessageContainingAll("request 0", "not an object requested before");
  }

  /** Whatever comes in, on a miss or by a prefetch, is still there or has been evicted. */
  @Property(tries = 100, seed = "1")
  void theByteAccountsAddUp(@ForAll long seed) {
    Trace trace = RandomTraces.of(seed);
    Random random = new Random(seed);
    Prefetcher guess =
        (request, round) -> random.ints(3, 0, request.object() + 1).forEach(round::fetch);
    Engine engine =
        Engine.start(trace, 0, lru(Simulation.of(trace), null, guess), 2048 + random.nextInt(4000));
    long missBytes = 0;
    long misses = 0;
    for (long i = 0; i < trace.requests(); i++) {
      if (!engine.serveNext()) {
        misses++;
        missBytes += trace.bytes(i);
      }
    }
    Counts counts = engine.counts();
    long residents = IntStream.range(0, trace.objects()).filter(engine.cache()::contains).count();
    assertThat(misses + counts.prefetch().fetched()).isEqualTo(counts.evictions() + residents);
    assertThat(counts.hitBytes() + missBytes).isEqualTo(trace.summary().bytes());
    assertThat(Metric.TRAFFIC_RATIO.of(counts))
        .contains(
            new Metric.Fraction(missBytes + counts.prefetch().bytes(), trace.summary().bytes()));
  }
}
