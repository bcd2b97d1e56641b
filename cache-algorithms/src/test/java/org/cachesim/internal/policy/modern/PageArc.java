package org.cachesim.internal.policy.modern;

import java.util.ArrayList;
import java.util.List;

/** ARC for pages of one size, case by case as its authors describe it. Lists run oldest first. */
final class PageArc {
  private final int c;
  private final List<String> t1 = new ArrayList<>();
  private final List<String> t2 = new ArrayList<>();
  private final List<String> b1 = new ArrayList<>();
  private final List<String> b2 = new ArrayList<>();
  private double p;

  PageArc(int c) {
    this.c = c;
  }

  /** Whether it is a hit. */
  boolean request(String page) {
    if (t1.remove(page) || t2.remove(page)) {
      t2.add(page);
      return true;
    }
    if (b1.contains(page)) {
      p = Math.min(c, p + Math.max(1, (double) b2.size() / b1.size()));
    } else if (b2.contains(page)) {
      p = Math.max(0, p - Math.max(1, (double) b1.size() / b2.size()));
    } else {
      makeRoomForNew(page);
      t1.add(page);
      return false;
    }
    replace(page);
    b1.remove(page);
    b2.remove(page);
    t2.add(page);
    return false;
  }

  private void makeRoomForNew(String page) {
    int total = t1.size() + t2.size() + b1.size() + b2.size();
    if (t1.size() == c) {
      t1.remove(0);
    } else if (t1.size() + b1.size() == c) {
      b1.remove(0);
      replace(page);
    } else if (total >= c) {
      if (total == 2 * c) {
        b2.remove(0);
      }
      replace(page);
    }
  }

  private void replace(String page) {
    if (!t1.isEmpty() && (t1.size() > p || (t1.size() == p && b2.contains(page)))) {
      b1.add(t1.remove(0));
    } else {
      b2.add(t2.remove(0));
    }
  }
}
