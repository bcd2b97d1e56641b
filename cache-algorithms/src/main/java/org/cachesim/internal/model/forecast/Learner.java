package org.cachesim.internal.model.forecast;

import java.util.SplittableRandom;
import org.cachesim.internal.trace.Trace;

/** Follows a trace one request at a time: it learns from the past, then forecasts the request. */
final class Learner {
  /** The examples to learn from for each request, in the long run. */
  private static final float LEAST_LESSONS = 1f / 64;

  /** The further ones at the first request, when there is most to learn. */
  private static final float EARLY_LESSONS = 10;

  /** The requests after which half of those are left. */
  private static final float EARLY_REQUESTS = 16_384;

  /** Others that fade later, while ever longer waits come into view. */
  private static final float LATER_LESSONS = 0.25f;

  /** The requests after which a quarter of those are left. */
  private static final float LATER_REQUESTS = 1 << 20;

  /** The requests from one look at the lessons that are due to the next. */
  private static final int PERIOD = 16;

  /** Fewer lessons are not worth the cost of publishing them. */
  private static final int FEWEST_AT_ONCE = 4 * Network.BATCH;

  /** The weights of the rules of thumb learn from one lesson in this many. */
  private static final int LESSONS_FOR_RULES = 8;

  private final Trace trace;
  private final SplittableRandom random;
  private final WaitSample examples;
  private final InputScaling scaling = new InputScaling();
  private final Network network;
  private final float[] scaled = new float[Inputs.COUNT];
  private final Caution caution = new Caution();
  private final Row lesson = new Row();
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

  /** Gives the next request's row its hazards and the weights of the rules, and learns on. */
  void next(long index, Row row) {
    predict(row.inputs, row.hazards);
    caution.weigh(index, row);
    if (examples.offer(index, trace.object(index), row)) {
      scaling.observe(row.inputs);
    }
    if (index % PERIOD == PERIOD - 1) {
      learn(index);
    }
  }

  void predict(float[] inputs, float[] hazards) {
    scaling.apply(inputs, scaled);
    network.predict(scaled, hazards);
  }

  WaitSample examples() {
    return examples;
  }

  private void learn(long now) {
    float fading = LATER_REQUESTS / (LATER_REQUESTS + now);
    lessonsDue +=
        PERIOD
            * (LEAST_LESSONS
                + LATER_LESSONS * fading * fading
                + EARLY_LESSONS * EARLY_REQUESTS / (EARLY_REQUESTS + now));
    if (lessonsDue < FEWEST_AT_ONCE) {
      return;
    }
    network.reach(now);
    for (int i = 0; lessonsDue >= 1; i++, lessonsDue--) {
      int example = random.nextInt(examples.count());
      long waited = examples.waited(example, now);
      examples.copy(example, lesson);
      scaling.apply(lesson.inputs, scaled);
      network.learn(scaled, waited, examples.cameBack(example));
      if (i % LESSONS_FOR_RULES == 0 && waited > 0) {
        caution.learn(lesson, waited, examples.cameBack(example));
      }
    }
    network.publish();
  }
}
