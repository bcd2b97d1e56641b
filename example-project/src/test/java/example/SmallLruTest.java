package example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cachesim.Experiment;
import org.cachesim.Results;
import org.junit.jupiter.api.Test;

class SmallLruTest {
  @Test
  void hasMoreHitsThanLru() {
    Experiment experiment = Experiment.of("from-java", "logs/generated.log.gz");
    Results results = experiment.policies("lru", "small-lru").cacheSizes("4MB").run();

    double gain =
        results.cell("small-lru", "4MB").hitRatio() - results.cell("lru", "4MB").hitRatio();
    assertTrue(gain > 0.01, results::toString);
  }
}
