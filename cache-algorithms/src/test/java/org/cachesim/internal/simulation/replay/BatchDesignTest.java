package org.cachesim.internal.simulation.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.testing.RandomTraces;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds each twin to the policy that defines it. */
class BatchDesignTest {
  private static final Catalog CATALOG = Catalog.builtIn();
  private static final Progress UNSEEN = new Progress(Journal.SILENT, "", 1);
  private static final List<String> TWINNED =
      List.of(
          "lru",
          "fifo",
          "sieve",
          "s3-fifo",
          "arc",
          "gdsf",
          "s3-fifo:small=1%",
          "s3-fifo:small=100%");

  @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyCountIsThatOfThePlainPolicy(@ForAll long seed) {
    Random random = new Random(seed);
    Trace trace = trace(random);
    Simulation simulation =
        Simulation.of(trace, random.nextLong(trace.requests()), Models.Mode.SHARED);
    long footprint = trace.summary().footprintBytes();
    long[] capacities = {
      random.nextInt(4),
      trace.size(random.nextInt(trace.objects())),
      random.nextLong(1 + footprint / 10),
      random.nextLong(footprint),
      random.nextBoolean() ? footprint : Design.UNLIMITED - random.nextInt(2)
    };
    for (String policy : TWINNED) {
      Design twin = alone(simulation, policy, null);
      Design plain = simulation.design(policy);
      assertThat(twin).isInstanceOf(BatchDesign.class);
      for (long capacity : capacities) {
        assertThat(Replay.of(simulation.demand(), twin, capacity, UNSEEN))
            .as("%s in %d bytes", policy, capacity)
            .isEqualTo(Replay.of(simulation.demand(), plain, capacity, UNSEEN));
      }
    }
  }

  /** Long enough for whole batches between the ends of slices, and for the pools to grow. */
  @Test
  void andSoOnALongTrace() {
    Random random = new Random(1);
    long[] sizes = random.longs(8_000, 0, 12).map(bits -> 1 + random.nextInt(1 << bits)).toArray();
    Simulation simulation = Simulation.of(trace(random, 60_000, sizes, true, true));
    long capacity = LongStream.of(sizes).sum() / 4;
    for (String policy : TWINNED) {
      assertThat(Replay.of(simulation.demand(), alone(simulation, policy, null), capacity, UNSEEN))
          .as(policy)
          .isEqualTo(Replay.of(simulation.demand(), simulation.design(policy), capacity, UNSEEN));
    }
  }

  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void aWatcherHearsTheSame(@ForAll long seed) {
    Simulation simulation = Simulation.of(trace(new Random(seed)));
    long capacity = simulation.models().trace().summary().footprintBytes() / 5;
    for (String policy : TWINNED) {
      assertThat(heard(simulation, alone(simulation, policy, null), capacity))
          .as(policy)
          .isEqualTo(heard(simulation, simulation.design(policy), capacity));
    }
  }

  @Test
  void noOtherPolicyHasATwinThatGoesUnchecked() {
    Options defaults =
        new Options() {
          @Override
          public <T> T get(Option<T> option) {
            return option.parse(option.defaultValue());
          }
        };
    assertThat(CATALOG.policies())
        .filteredOn(type -> type.twin().of(defaults).isPresent())
        .map(PolicyType::name)
        .isSubsetOf(TWINNED);
  }

  @Test
  void thePlainPolicyTakesAllOtherCases() {
    Trace trace = RandomTraces.of(1);
    Simulation simulation = Simulation.of(trace, 100, Models.Mode.SHARED);
    assertThat(List.of("gdsf:cost=packets", "lru+tinylfu", "lru+ttl", "lru+idle", "lru+markov"))
        .map(policy -> alone(simulation, policy, null))
        .hasOnlyElementsOfType(CacheDesign.class);
    assertThat(alone(simulation, "lru", Duration.ofHours(1))).isInstanceOf(CacheDesign.class);
    Column column = Column.inMemory(RandomTraces.REQUESTS * Long.BYTES);
    assertThat(Stream.of(Field.SIZE, Field.LIFETIME, Field.EXCHANGE))
        .map(field -> alone(Simulation.of(trace.with(field, column)), "lru", null))
        .hasOnlyElementsOfType(CacheDesign.class);
  }

  @Test
  void andThoseWhereTheHeapMightNotHoldTheTwins() {
    assertThat(BatchDesign.fits(384 << 20, 2_200_000, 1)).isTrue();
    assertThat(BatchDesign.fits(384 << 20, 2_200_000, 2)).isFalse();
  }

  private static Design alone(Simulation simulation, String policy, @Nullable Duration ttl) {
    return CATALOG.parse(policy).get(0).designAlone(simulation.demand(), simulation.models(), ttl);
  }

  private static List<List<?>> heard(Simulation simulation, Design design, long capacity) {
    List<List<?>> heard = new ArrayList<>();
    Replay.of(
        simulation.demand(),
        design,
        capacity,
        UNSEEN,
        (request, how) ->
            heard.add(List.of(request, how.hit, how.hitBytes, how.fetchedBytes, how.savedMicros)));
    return heard;
  }

  /** Sizes are all equal, or few so that keys tie, or anything up to 2^12 or 2^45. */
  private static Trace trace(Random random) {
    List<LongSupplier> kinds =
        List.of(
            () -> 1,
            () -> 1L << random.nextInt(3),
            () -> 1 + random.nextLong(1L << random.nextInt(13)),
            () -> 1 + random.nextLong(1L << random.nextInt(46)));
    long[] sizes =
        LongStream.generate(kinds.get(random.nextInt(kinds.size())))
            .limit(1 + random.nextInt(1 << random.nextInt(3, 10)))
            .toArray();
    return trace(
        random, 1 + random.nextInt(2_000), sizes, random.nextBoolean(), random.nextBoolean());
  }

  /** Stretches of skewed popularity, of a few hot objects and of a scan take turns. */
  private static Trace trace(
      Random random, int requests, long[] sizes, boolean whole, boolean timed) {
    TraceBuilder builder = new TraceBuilder();
    int stretch = 0;
    for (int i = 0; i < requests; i++) {
      stretch = random.nextInt(100) == 0 ? random.nextInt(4) : stretch;
      int object =
          switch (stretch) {
            case 1 -> random.nextInt(Math.min(3, sizes.length));
            case 2 -> i % sizes.length;
            default -> random.nextInt(1 + random.nextInt(sizes.length));
          };
      boolean part = !whole && random.nextInt(1 + requests / 8) < 2;
      builder.request("o" + object, part ? 1 + random.nextLong(sizes[object]) : sizes[object]);
      if (timed) {
        builder.taking(random.nextInt(Integer.MAX_VALUE));
      }
    }
    return builder.build();
  }
}
