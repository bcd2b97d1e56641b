package org.cachesim.internal.model.forecast;

import java.util.Arrays;
import org.cachesim.internal.model.forecast.numeric.Base2;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/**
 * Turns each request in turn into the network's inputs, from that request and earlier ones alone.
 * What a log lacks gives a constant input, which the network ignores.
 */
final class Inputs {
  private static final int REQUEST_INPUTS = 4;
  private static final int CONTEXT_INPUTS = 6;

  static final int COUNT =
      ObjectHistory.INPUTS
          + (UrlTraits.GROUPINGS + 1) * GroupHistory.INPUTS
          + UrlTraits.INPUTS
          + REQUEST_INPUTS
          + CONTEXT_INPUTS;

  private static final int NONE = -1;
  private static final float LONGEST_PAUSE_SECONDS = 100_000;

  private final Trace trace;
  private final UrlTraits urls;
  private final ObjectHistory objects;
  private final GroupHistory[] groups = new GroupHistory[UrlTraits.GROUPINGS];
  private final GroupHistory users;
  private final int[] lastPage;
  private final int[] lastObject;
  private final long[] lastMicros;

  /**
   * Remembers at most {@code history} objects, and as many groups: a quarter of them for each of
   * the three groupings, and a quarter for users.
   */
  Inputs(Trace trace, UrlTraits urls, int history) {
    this.trace = trace;
    this.urls = urls;
    objects = new ObjectHistory(trace.objects(), history);
    int each = history == Forecasts.WHOLE_HISTORY ? history : history / (groups.length + 1);
    Arrays.setAll(groups, grouping -> new GroupHistory(urls.groups(grouping), each));
    int userCount = Math.max(1, trace.users());
    users = new GroupHistory(userCount, each);
    lastPage = new int[userCount];
    lastObject = new int[userCount];
    lastMicros = new long[userCount];
    Arrays.fill(lastPage, NONE);
    Arrays.fill(lastObject, NONE);
  }

  /** Describes the next request. */
  void next(long index, Row row) {
    row.clear();
    int object = trace.object(index);
    int user = trace.user(index);
    urls.readUpTo(object);
    if (!users.remembers(user)) {
      lastPage[user] = NONE;
      lastObject[user] = NONE;
    }
    observeGroups(index, object, user, row);
    objects.observe(index, object, user, row);
    urls.describe(object, row);

    ContentType type = trace.type(index);
    row.addFlag(type == ContentType.HTML);
    row.addFlag(type == ContentType.IMAGE);
    // Not the object's size: one above the logged bytes would give away a later request.
    row.addLog((float) Math.max(1, trace.bytes(index)));
    // Counts mean more in a short history than in a long one.
    row.addLog((float) (index + 64));

    observeContext(index, object, user, row);
    if (type == ContentType.HTML) {
      lastPage[user] = object;
    }
  }

  private void observeGroups(long index, int object, int user, Row row) {
    float before = objects.count(object);
    for (int grouping = 0; grouping < groups.length; grouping++) {
      int group = urls.group(object, grouping);
      if (before == 1) {
        groups[grouping].returned(group);
      }
      groups[grouping].observe(index, group, before == 0, row);
    }
    if (before == 1) {
      users.returned(objects.lastUser(object));
    }
    users.observe(index, user, before == 0, row);
  }

  /** Describes the page that led to a request, and what its user did last. */
  private void observeContext(long index, int object, int user, Row row) {
    int referrer = trace.referrer(index);
    int page = referrer >= 0 ? referrer : lastPage[user];
    row.addFlag(referrer != Trace.NO_REFERRER);
    row.addLog(page == NONE ? 1 : Base2.most(1, objects.count(page)));
    row.addLog(page == NONE ? 1 : Base2.most(1, objects.recentCount(page)));

    int previous = lastObject[user];
    long micros = trace.timeMicros(index);
    float pause = previous == NONE ? LONGEST_PAUSE_SECONDS : (micros - lastMicros[user]) * 1e-6f;
    row.addLog(0.25f + Base2.least(pause, LONGEST_PAUSE_SECONDS));
    row.addLog(previous == NONE ? 1 : Base2.most(1, objects.count(previous)));
    row.addFlag(previous != NONE && urls.group(previous, 0) == urls.group(object, 0));
    lastObject[user] = object;
    lastMicros[user] = micros;
  }
}
