package org.cachesim.internal.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.forecast.numeric.Base2;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;

class ForecastsTest {
  /** Long enough for the stages of a shared forecast to overlap, and to reuse their blocks. */
  private static final int REQUESTS = 30_000;

  private static Trace trace(int requests) {
    Random random = new Random(1);
    TraceBuilder builder = new TraceBuilder();
    for (int i = 0; i < requests; i++) {
      int object = random.nextInt(1 + random.nextInt(1 + i));
      int second = i / 3;
      builder
          .request("/d" + object % 50 + "/" + object, 1 + random.nextInt(9_000))
          .at(second)
          .by("u" + random.nextInt(1 + i / 100))
          .type(object % 3 == 0 ? ContentType.HTML : ContentType.IMAGE);
    }
    return builder.build();
  }

  /** A hash of each request's forecast. */
  private static int[] forecasts(Trace trace, Models.Mode mode, int threads, long seed) {
    Workspace workspace =
        new Workspace(Simulation.workspace().directory(), new Workers(threads), Journal.SILENT);
    Forecasts forecasts =
        Forecasts.of(new Models(trace, 0, seed, mode, workspace), Forecasts.WHOLE_HISTORY).get();
    int[] copy = new int[Forecasts.LENGTH];
    int[] hashes = new int[(int) trace.requests()];
    for (int index = 0; index < hashes.length; index++) {
      forecasts.onRequest(index, trace.object(index));
      forecasts.copy(trace.object(index), copy, 0);
      for (int bin = 0; bin < Bins.COUNT; bin++) {
        hashes[index] = 31 * hashes[index] + Rates.level(copy, 0, bin);
      }
    }
    return hashes;
  }

  @Test
  void areTheSameLiveAndSharedOnAnyThreadsAndAnyMachine() {
    Trace trace = trace(REQUESTS);
    int[] live = forecasts(trace, Models.Mode.LIVE, 1, 1);

    assertThat(forecasts(trace, Models.Mode.SHARED, 1, 1)).isEqualTo(live);
    assertThat(forecasts(trace, Models.Mode.SHARED, 3, 1)).isEqualTo(live);
    assertThat(Arrays.hashCode(live))
        .as("a change here needs new revisions in ForecastColumn and Revisions")
        .isEqualTo(1126381717);
  }

  @Test
  void doNotDependOnHowManyRequestsObjectsOrUsersFollow() {
    assertThat(forecasts(trace(REQUESTS), Models.Mode.SHARED, 2, 1))
        .startsWith(forecasts(trace(3_000), Models.Mode.SHARED, 2, 1));
  }

  @Test
  void followTheSeed() {
    assertThat(forecasts(trace(500), Models.Mode.SHARED, 1, 2))
        .isNotEqualTo(forecasts(trace(500), Models.Mode.SHARED, 1, 1));
  }

  @Test
  void halveWithEachBinBeyondTheLast() {
    int[] copy = new Random(1).ints(Forecasts.LENGTH).toArray();

    assertThat(Rates.level(copy, 0, Bins.COUNT + 1))
        .isEqualTo(Rates.level(copy, 0, Bins.COUNT - 1) - 2 * Base2.LEVELS_PER_DOUBLING);
  }

  @Test
  void findTheFirstBinOutsideARangeAsALoopWould() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int[] copy = random.ints(1 + Forecasts.LENGTH).toArray();
      int from = random.nextInt(Bins.COUNT);
      int least = random.nextInt(-290, i % 2 == 0 ? 10 : -200);
      int most = random.nextInt(i % 2 == 0 ? -256 : -50, 30);
      int bin = from;
      while (bin < Bins.COUNT
          && Rates.level(copy, 1, bin) >= least
          && Rates.level(copy, 1, bin) <= most) {
        bin++;
      }

      assertThat(Rates.firstBinOutside(copy, 1, from, least, most)).isEqualTo(bin);
    }
  }

  @Test
  void aTrainedNetworkTellsItsRowsApart() {
    TrainedNetwork network = new TrainedNetwork(trace(2_000), 1);
    float[][] rows = network.rows();

    assertThat(rows).hasDimensions(2_000, Inputs.COUNT);
    assertThat(network.predict(rows[1_000]).clone()).isNotEqualTo(network.predict(rows[1_999]));
  }
}
