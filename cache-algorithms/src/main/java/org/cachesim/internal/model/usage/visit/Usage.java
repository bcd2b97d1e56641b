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

  private Usage(Trace trace, long trainingRequests, VisitRule rule, Scratch scratch) {
    pages = new Pages(trace, trainingRequests);
    firstViews = firstViews(trace, trainingRequests, pages);
    views = scratch.column(views(), Integer.BYTES);
    long[] nextView = firstViews.clone();
    VisitClock clock = new VisitClock(trace, rule);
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
    return of(models, VisitRule.IDLE);
  }

  public static Usage of(Models models, VisitRule rule) {
    return models.get(new Survey(rule));
  }

  /** Refuses a trace that gives a model nothing to learn from. */
  public static void require(Models models, boolean needsTraining) {
    if (!models.trace().has(Field.USER)) {
      throw new BadInputException(
          "it learns from users' visits, and this log names no users. Use a log with client addresses, or leave the policy out.");
    }
    if (needsTraining && models.trainingRequests() == 0 && !models.mayLackTraining()) {
      throw new BadInputException(
          "it learns from the visits of the training part, which is empty or has nothing that can be stored. Set training above 0, such as 30%, or let it learn as it goes, with its option refresh=30m.");
    }
  }

  /** Warns if what was mined, such as "The training part", has no visits to speak of. */
  public static void warnIfBare(Models models, String mined, long views) {
    if (views == 0) {
      models.warn(
          new Warning(
              Warning.Code.NO_VISITS,
              mined
                  + " has no HTML pages, so the policies that mine visits predict nothing. Leave them out, or use a log of pages."));
    } else if (models.trace().users() == 1) {
      models.warn(
          new Warning(
              Warning.Code.NO_VISITS,
              "All requests come from one client, so visits cannot be told apart. Behind a load balancer, log the forwarded address."));
    }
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

  private record Survey(VisitRule rule) implements Recipe<Usage> {
    @Override
    public Usage build(Models models) {
      require(models, /* needsTraining= */ true);
      Usage usage =
          new Usage(models.trace(), models.trainingRequests(), rule, models.workspace().scratch());
      warnIfBare(models, "The training part", usage.views());
      models.report(
          new Found(
              "usage",
              usage.users(),
              usage.visits,
              usage.pages.count(),
              usage.views(),
              rule.name()));
      return usage;
    }
  }

  /** What the training part holds. */
  public record Found(String model, int users, long visits, int pages, long pageViews, String visit)
      implements Mined {
    @Override
    public String key() {
      return model + VisitRule.remark(visit);
    }

    @Override
    public String describe() {
      return "Mined "
          + Human.count(visits, "visit")
          + " by "
          + Human.count(users, "user")
          + ": "
          + Human.count(pageViews, "view")
          + " of "
          + Human.count(pages, "page")
          + VisitRule.remark(visit);
    }
  }
}
