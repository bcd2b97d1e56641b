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
}
