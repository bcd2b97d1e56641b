package org.cachesim.internal.model.classifier.feature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.cachesim.internal.model.Models;

/** Reads the examples of chosen requests, in one pass from the start of the trace. */
public final class Examples {
  private final History history;
  private final Labels labels;
  private long next;

  public Examples(Models models, Window window, FeatureSet features) {
    history = new History(models.trace(), window, features);
    labels = Labels.of(models, window);
  }

  /** The example of a request that comes after all those read so far. */
  public Example at(long request) {
    while (next < request) {
      history.advance(next++);
    }
    return new Example(history.advance(next++), labels.get(request));
  }

  /**
   * Draws up to {@code count} different examples from the requests in [from, to). They come in
   * random order, so any stretch of the list is a fair sample too.
   */
  public List<Example> sample(long from, long to, int count, long seed) {
    Random random = new Random(seed);
    // Floyd's method: one draw for each member, however many requests there are.
    TreeSet<Long> chosen = new TreeSet<>();
    for (long last = Math.max(from, to - count); last < to; last++) {
      if (!chosen.add(from + Math.floorMod(random.nextLong(), last - from + 1))) {
        chosen.add(last);
      }
    }
    List<Example> sample = new ArrayList<>(chosen.size());
    chosen.forEach(request -> sample.add(at(request)));
    Collections.shuffle(sample, random);
    return sample;
  }
}
