package org.cachesim.internal.model.usage.refresh;

import java.time.Duration;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Mined;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Spool;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Progress;

/**
 * Runs a miner over the whole trace once, and writes down each request's row and every change to
 * the rows. A cache then only copies the changes.
 */
record Recording(Miner.Kind kind, VisitRule visits, Refresh refresh)
    implements Recipe<Outlook.Source> {
  private static final int BATCH = 1 << 16;

  @Override
  public Outlook.Source build(Models models) {
    long start = System.nanoTime();
    long requests = models.trace().requests();
    Column rows = models.workspace().scratch().column(requests, Integer.BYTES);
    Writer writer = new Writer(new Spool(models.workspace().scratch()));
    Refresher live = new Refresher(kind, visits, refresh, models, writer);
    Progress progress =
        new Progress(models.workspace().journal(), "Mining " + kind.name(), requests);
    for (; writer.request < requests; writer.request++) {
      rows.putInt(writer.request, live.after(writer.request));
      if (writer.request % BATCH == BATCH - 1) {
        progress.advance(BATCH);
      }
    }
    Spool changes = writer.changes;
    changes.append(Long.MAX_VALUE);
    report(live, models);
    models.reportTraining(kind.name(), Duration.ofNanos(System.nanoTime() - start));
    return watcher -> new Player(rows, changes, new RankingsEditor(watcher)).outlook();
  }

  private void report(Refresher done, Models models) {
    // A parent is first tried out on no requests.
    if (models.trace().requests() > 0) {
      Usage.warnIfBare(models, "The log", done.views());
    }
    if (done.views() > 0 && done.refreshes() == 0) {
      models.warn(
          new Warning(
              Warning.Code.NO_VISITS,
              "There is no training part, and the log ends before the first refresh, so the policies with refresh="
                  + refresh.periodName()
                  + " predict nothing. Make refresh shorter, or set training above 0."));
    }
    models.report(
        new Found(
            "refreshed",
            kind.name(),
            refresh.periodName(),
            refresh.lookbackName(),
            visits.name(),
            done.refreshes(),
            done.outlook().rows().size()));
  }

  /** A change is the request that it comes before, its row and length in one, and its entries. */
  private static final class Writer implements RankingsEditor.Watcher {
    private final Spool changes;
    private long request;

    Writer(Spool changes) {
      this.changes = changes;
    }

    @Override
    public void count(Rankings rankings, int row, int sign) {
      if (sign > 0) {
        changes.append(request);
        changes.append(((long) row << Integer.SIZE) | (rankings.end(row) - rankings.start(row)));
        for (int entry = rankings.start(row); entry < rankings.end(row); entry++) {
          changes.append(rankings.packed(entry));
        }
      }
    }
  }

  private static final class Player implements Forecast {
    private final Column rows;
    private final Spool changes;
    private final RankingsEditor editor;
    private long position = 1;
    private long nextChange;

    Player(Column rows, Spool changes, RankingsEditor editor) {
      this.rows = rows;
      this.changes = changes;
      this.editor = editor;
      nextChange = changes.get(0);
    }

    Outlook outlook() {
      return new Outlook(editor.rankings(), this);
    }

    @Override
    public int after(long request) {
      while (nextChange == request) {
        long head = changes.get(position++);
        for (int left = (int) head; left > 0; left--) {
          editor.addPacked(changes.get(position++));
        }
        editor.replace((int) (head >> Integer.SIZE));
        nextChange = changes.get(position++);
      }
      return rows.getInt(request);
    }
  }

  /**
   * A model that was kept up to date.
   *
   * @param name its kind and settings
   * @param entries the size of its table after the last refresh
   */
  public record Found(
      String model,
      String name,
      String refresh,
      String lookback,
      String visit,
      long refreshes,
      int entries)
      implements Mined {
    @Override
    public String key() {
      return String.join(" ", model, name, refresh, lookback, visit);
    }

    @Override
    public String describe() {
      return "Refreshed "
          + name
          + " "
          + Human.count(refreshes, "time")
          + " (refresh "
          + refresh
          + ", lookback "
          + lookback
          + "); entries in its last table: "
          + Human.count(entries)
          + VisitRule.remark(visit);
    }
  }
}
