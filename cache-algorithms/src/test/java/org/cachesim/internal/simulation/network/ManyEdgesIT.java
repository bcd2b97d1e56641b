package org.cachesim.internal.simulation.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.testing.Runs;
import org.cachesim.testing.SeparateJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs 200 edges in a heap that an array of all the objects for each would overflow many times. */
class ManyEdgesIT {
  private static final int OBJECTS = 200_000;

  @TempDir Path directory;

  /** Prints the hits of an experiment on a log, with these pairs of an element and its text. */
  static final class Run {
    private Run() {}

    public static void main(String[] arguments) {
      Path log = Path.of(arguments[0]);
      Declaration experiment =
          Runs.on(log).with(Element.EDGES, "200").with(Element.ROUTING, "random");
      for (int i = 1; i < arguments.length; i += 2) {
        experiment = experiment.with(Element.named(arguments[i]), arguments[i + 1]);
      }
      System.out.println(
          new Runs(log.getParent()).evaluate(experiment).result().cells().get(0).counts().hits());
    }
  }

  @Test
  void theHeapDoesNotGrowAsEdgesTimesObjects() throws Exception {
    Path log =
        new Runs(directory)
            .write(
                "a.txt",
                IntStream.range(0, 2 * OBJECTS)
                    .mapToObj(i -> i / 1000 + " " + i % OBJECTS + " 100\n")
                    .collect(Collectors.joining()));
    Process run =
        SeparateJvm.start(
            "-Xmx160m",
            Run.class,
            log.toString(),
            "policies",
            "gdsf, s3-fifo, nginx, varnish, squid",
            "siblings",
            "true",
            "parent",
            "lru@1MB",
            "ttl",
            "1d");
    assertThat(SeparateJvm.output(run)).isEqualTo("" + OBJECTS);
  }

  @ParameterizedTest
  @CsvSource({"lru, lru", "nginx:slice=1MB, nginx:slice=1MB", "squid, lru"})
  void aParentHasRoomOnlyForTheSlicesThatCanReachIt(String edges, String parent) throws Exception {
    String line = "%d,/%d,206,1000,bytes 0-999/" + (1L << 32) + "\n";
    Path log =
        new Runs(directory)
            .write(
                "a.csv",
                IntStream.range(0, 20_000)
                    .mapToObj(i -> line.formatted(i / 100, i % 10_000))
                    .collect(Collectors.joining("", "time,url,status,size,content_range\n", "")));
    Process run =
        SeparateJvm.start(
            "-Xmx160m",
            Run.class,
            log.toString(),
            "filter",
            "http",
            "slice",
            "1MB",
            "ttl",
            "1d",
            "policies",
            edges,
            "parent",
            parent + "@100GB");
    assertThat(SeparateJvm.output(run)).isEqualTo("10000");
  }
}
