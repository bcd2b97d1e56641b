package org.cachesim.internal.policy.horizon;

/** Numbered queues of objects, each object in at most one. Every step takes constant time. */
final class Queues {
  static final int NONE = -1;

  private final int objects;

  /** Each node's two neighbours. A queue is a ring, closed by a node of its own. */
  private final int[] links;

  Queues(int queues, int objects) {
    this.objects = objects;
    links = new int[Math.multiplyExact(2, objects + queues)];
    for (int end = objects; end < objects + queues; end++) {
      join(end, end);
    }
  }

  /** The object that has been in a queue longest, or {@link #NONE}. */
  int first(int queue) {
    int node = links[2 * (objects + queue) + 1];
    return node < objects ? node : NONE;
  }

  int preload(int object) {
    return links[2 * object];
  }

  void add(int queue, int object) {
    int end = objects + queue;
    join(links[2 * end], object);
    join(object, end);
  }

  void remove(int member) {
    join(links[2 * member], links[2 * member + 1]);
  }

  private void join(int earlier, int later) {
    links[2 * earlier + 1] = later;
    links[2 * later] = earlier;
  }
}
