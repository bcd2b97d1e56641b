package org.cachesim.internal.policy.horizon;

/** Numbered queues of records, each record in at most one. Every step takes constant time. */
final class Queues {
  static final int NONE = -1;

  private final Records records;

  /** Where a record holds its two neighbours. A queue is a ring, closed by a record of its own. */
  private final int links;

  Queues(int queues, Records records, int links) {
    this.records = records;
    this.links = links;
    for (int queue = 0; queue < queues; queue++) {
      join(Records.end(queue), Records.end(queue));
    }
  }

  /** The record at the front of a queue, or {@link #NONE}. */
  int first(int queue) {
    int record = records.fields[Records.end(queue) + links + 1];
    return Records.isEnd(record) ? NONE : record;
  }

  void add(int queue, int record) {
    int end = Records.end(queue);
    join(records.fields[end + links], record);
    join(record, end);
  }

  void addFirst(int queue, int record) {
    int end = Records.end(queue);
    join(record, records.fields[end + links + 1]);
    join(end, record);
  }

  void remove(int member) {
    join(records.fields[member + links], records.fields[member + links + 1]);
  }

  private void join(int earlier, int later) {
    records.fields[earlier + links + 1] = later;
    records.fields[later + links] = earlier;
  }
}
