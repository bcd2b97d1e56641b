package org.cachesim.internal.model.usage.visit;

import java.util.Arrays;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/**
 * The training part as page views, ordered by user and then by time, so that each user's views, and
 * each visit's, are one range. Every mined model starts from here.
 */
public final class Usage {
  private final Pages pages;
  private final long[] firstViews;

  /** Each view's page; the complement of it for the first view of a visit. */
  private final Column views;

  private final long visits;

  private Usage(Trace trace, long trainingRequests, Scratch scratch) {
    pages = new Pages(trace, trainingRequests);
    firstViews = firstViews(trace, trainingRequests, pages);
    views = scratch.column(views(), Integer.BYTES);
    long[] nextView = firstViews.clone();
    VisitClock clock = new VisitClock(trace);
    boolean[] awaitsFirstPage = new boolean[users()];
    long begun = 0;
    for (long request = 0; request < trainingRequests; request++) {
      int user = trace.user(request);
      if (clock.advance(request)) {
        begun++;
        awaitsFirstPage[user] = true;
      }
      int page = pages.of(trace.object(request));
      if (page != Pages.NONE) {
        views.putInt(nextView[user]++, awaitsFirstPage[user] ? ~page : page);
        awaitsFirstPage[user] = false;
      }
    }
    visits = begun;
  }

  /** The usage of a trace, which must have users and a training part. */
  public static Usage of(Models models) {
    return models.get(new Survey());
  }

  public Pages pages() {
    return pages;
  }

  /** The users of the training part. Their ids are those below this number. */
  public int users() {
    return firstViews.length - 1;
  }

  public long views() {
    return firstViews[users()];
  }

  /** Where a user's views start, and those of the user before end. */
  public long firstView(int user) {
    return firstViews[user];
  }

  public int page(long view) {
    int stored = views.getInt(view);
    return stored < 0 ? ~stored : stored;
  }

  public boolean beginsVisit(long view) {
    return views.getInt(view) < 0;
  }

  private static long[] firstViews(Trace trace, long trainingRequests, Pages pages) {
    long[] counts = new long[trace.users() + 1];
    int users = 0;
    for (long request = 0; request < trainingRequests; request++) {
      users = Math.max(users, trace.user(request) + 1);
      if (pages.of(trace.object(request)) != Pages.NONE) {
        counts[trace.user(request) + 1]++;
      }
    }
    Arrays.parallelPrefix(counts, Long::sum);
    return Arrays.copyOf(counts, users + 1);
  }

  private record Survey() implements Recipe<Usage> {
    @Override
    public Usage build(Models models) {
      if (!models.trace().has(Field.USER)) {
        throw new BadInputException(
            "it learns from users' visits, and this log names no users. Use a log with client addresses, or leave the policy out.");
      }
      if (models.trainingRequests() == 0 && !models.mayLackTraining()) {
        throw new BadInputException(
            "it learns from the visits of the training part, which is empty or has nothing that can be stored. Set training above 0, such as 30%.");
      }
      Usage usage =
          new Usage(models.trace(), models.trainingRequests(), models.workspace().scratch());

      if (usage.views() == 0) {
        models.warn(
            new Warning(
                Warning.Code.NO_VISITS,
                "The training part has no HTML pages, so the policies that mine visits predict nothing. Leave them out, or use a log of pages."));
      } else if (models.trace().users() == 1) {
        models.warn(
            new Warning(
                Warning.Code.NO_VISITS,
                "All requests come from one client, so visits cannot be told apart. Behind a load balancer, log the forwarded address."));
      }
      models.report(
          new Found("usage", usage.users(), usage.visits, usage.pages.count(), usage.views()));
      return usage;
    }
  }

  /** What the training part holds. */
  public record Found(String model, int users, long visits, int pages, long pageViews)
      implements Mined {
    @Override
    public String describe() {
      return "Mined "
          + Human.count(visits, "visit")
          + " by "
          + Human.count(users, "user")
          + ": "
          + Human.count(pageViews, "view")
          + " of "
          + Human.count(pages, "page");
    }
  }
}
