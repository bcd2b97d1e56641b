package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cachesim.internal.model.usage.sparse.GrowingInts;
import org.cachesim.internal.model.usage.sparse.IntSet;
import org.cachesim.internal.model.usage.visit.Pages;

/** How many of each page's views an online fit puts down to each topic. It grows with the pages. */
final class PageTopics {
  /** Below this, what is left of a page in a topic may be an error of rounding. */
  static final float NEGLIGIBLE_VIEWS = 1e-6f;

  private final int topics;
  private final GrowingInts pageOfObject = new GrowingInts();
  private final GrowingInts objectOfPage = new GrowingInts();

  /** For each page, the users in the fit who viewed it. */
  private final GrowingInts viewers = new GrowingInts();

  // The pages that have viewers, and where each is among them.
  private final GrowingInts fitted = new GrowingInts();
  private final GrowingInts placeOfPage = new GrowingInts();
  private int fittedCount;

  private final IntSet changed = new IntSet();
  private int size;

  // The loops of the fit work on these directly.
  double[] views = new double[0];
  final double[] totals;

  /** For each topic, the views above which a page may be among its likeliest. */
  final float[] bars;

  PageTopics(int topics) {
    bars = new float[topics];
    Arrays.fill(bars, NEGLIGIBLE_VIEWS);
    this.topics = topics;
    totals = new double[topics];
  }

  /** An object's page, which is added if it is new. */
  int add(int object) {
    if (pageOfObject.get(object) == 0) {
      if (views.length == size * topics) {
        views = Arrays.copyOf(views, TopicTable.cells(size + size / 2 + 16, topics));
      }
      objectOfPage.set(size, object);
      pageOfObject.set(object, ++size);
    }
    return pageOfObject.get(object) - 1;
  }

  /** An object's page if it is part of the fit, or else {@link Pages#NONE}. */
  int of(int object) {
    int page = pageOfObject.get(object) - 1;
    return page >= 0 && viewers.get(page) > 0 ? page : Pages.NONE;
  }

  int object(int page) {
    return objectOfPage.get(page);
  }

  void addViewer(int page) {
    viewers.add(page, 1);
    if (viewers.get(page) == 1) {
      putFitted(page, fittedCount++);
    }
  }

  void removeViewer(int page) {
    viewers.add(page, -1);
    if (viewers.get(page) == 0) {
      putFitted(fitted.get(--fittedCount), placeOfPage.get(page));
    }
  }

  private void putFitted(int page, int place) {
    fitted.set(place, page);
    placeOfPage.set(page, place);
  }

  /** Names each page that is part of the fit. Under a lookback, those are few of all. */
  void forEachFitted(IntConsumer action) {
    for (int place = 0; place < fittedCount; place++) {
      action.accept(fitted.get(place));
    }
  }

  double views(int page, int topic) {
    return views[page * topics + topic];
  }

  /** P(page | topic). */
  double chance(int page, int topic) {
    return views(page, topic) > NEGLIGIBLE_VIEWS ? views(page, topic) / totals[topic] : 0;
  }

  void noteChange(int page) {
    for (int topic = 0; topic < topics; topic++) {
      if (isAboveBar(page, topic)) {
        changed.add(page);
        return;
      }
    }
  }

  boolean isAboveBar(int page, int topic) {
    return (float) views(page, topic) > bars[topic];
  }

  /** Names each page that has changed since the last call, and then was above a bar. */
  void forEachChanged(IntConsumer action) {
    for (int i = 0; i < changed.size(); i++) {
      action.accept(changed.get(i));
    }
    changed.clear();
  }
}
