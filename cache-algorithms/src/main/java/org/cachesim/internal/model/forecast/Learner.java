package org.cachesim.internal.model.forecast;

import java.util.SplittableRandom;
import org.cachesim.internal.trace.Trace;

/** Follows a trace one request at a time: it learns from the past, then forecasts the request. */
final class Learner {
  /** The examples to learn from at each request, in the long run. */
  private static final float STEADY_LESSONS = 0.25f;

  /** The further ones at the first request, when there is most to learn. */
  private static final float EARLY_LESSONS = 10;

  /** The requests after which half of those are left. */
  private static final float EARLY_REQUESTS = 16_384;

  private final Trace trace;
  private final SplittableRandom random;
  private final WaitSample examples;
  private final InputScaling scaling = new InputScaling();
  private final Network network;
  private final float[] scaled = new float[Inputs.COUNT];
  private final float[] hazards = new float[Bins.COUNT];
  private float lessonsDue;

  Learner(Trace trace, long seed) {
    this(trace, trace.requests(), seed);
  }

  Learner(Trace trace, long mostRequests, long seed) {
    this.trace = trace;
    random = new SplittableRandom(seed);
    // A trace that is shorter than the sample never fills it, so its length changes nothing.
    int capacity = (int) Math.min(mostRequests, WaitSample.CAPACITY);
    examples = new WaitSample(capacity, trace.objects(), random);
    network = new Network(random);
  }

  /** Learns up to the next request, and {@linkplain #predict predicts} from its inputs. */
  float[] next(long index, float[] row) {
    if (examples.offer(index, trace.object(index), row)) {
      scaling.observe(row);
    }
    learn(index);
    return predict(row);
  }

  /** The hazards for a row of inputs, which the following call overwrites. */
  float[] predict(float[] row) {
    scaling.apply(row, scaled);
    network.predict(scaled, hazards);
    return hazards;
  }

  WaitSample examples() {
    return examples;
  }

  private void learn(long now) {
    lessonsDue += STEADY_LESSONS + EARLY_LESSONS * EARLY_REQUESTS / (EARLY_REQUESTS + now);
    if (lessonsDue < Network.BATCH) {
      return;
    }
    lessonsDue -= Network.BATCH;
    network.reach(now);
    for (int i = 0; i < Network.BATCH; i++) {
      int example = random.nextInt(examples.count());
      examples.copyInputs(example, scaled);
      scaling.apply(scaled, scaled);
      network.learn(scaled, examples.waited(example, now), examples.cameBack(example));
    }
  }
}
