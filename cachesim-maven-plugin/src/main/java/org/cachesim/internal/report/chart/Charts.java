package org.cachesim.internal.report.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Workers;
import org.jspecify.annotations.Nullable;

/** Draws plots on a machine that can, and says why not on one that cannot. */
public final class Charts {
  /**
   * What came of drawing.
   *
   * @param inline an SVG element for each plot's name; none if there is a problem
   * @param problem why there are no charts, and the way out
   */
  public record Outcome(Map<String, String> inline, @Nullable String problem) {}

  private final Workers workers;
  private final CompletableFuture<Optional<String>> fault;

  /**
   * Loading AWT and its fonts is most of the cost, so that starts now, beside the caller's work.
   */
  public Charts(Workers workers) {
    this.workers = workers;
    // Else AWT would connect to $DISPLAY, or put an icon in a Mac's dock.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    fault =
        CompletableFuture.supplyAsync(
            Charts::tryOut, workers.threads() > 1 ? Charts::start : Runnable::run);
  }

  private static void start(Runnable job) {
    Thread thread = new Thread(job, "cachesim-charts");
    thread.setDaemon(true);
    thread.start();
  }

  /** One at a time, so that the goals of a parallel build do not race to initialise AWT. */
  private static synchronized Optional<String> tryOut() {
    Axis axis = Axis.counts("0123456789", 0, 1);
    Plot.Series series =
        new Plot.Series("a", Pen.number(0), List.of(new Plot.Point(0, 0), new Plot.Point(1, 1)));
    try {
      new Painter(new Plot("", "", "", axis, axis, List.of(series))).draw();
      return Optional.empty();
    } catch (RuntimeException | Error e) {
      // By JDK and by what is missing, this is a LinkageError, an InternalError, an AWTError or
      // more.
      return Optional.of(cause(e));
    }
  }

  private static String cause(Throwable e) {
    return e.getCause() == null ? Printable.of(e.toString()) : cause(e.getCause());
  }

  /** Draws the plots, and writes each as a PNG and an SVG file in the folder. */
  public Outcome draw(List<Plot> plots, Path folder) {
    Optional<String> cause = fault.join();
    if (cause.isPresent()) {
      return new Outcome(
          Map.of(),
          "No charts, since Java cannot draw text on this machine ("
              + cause.get()
              + "). The gates and tables are complete. For charts, use a full JDK and install"
              + " fontconfig and a font: on Debian, the packages fontconfig and fonts-dejavu-core.");
    }
    List<Drawing> drawings;
    try {
      drawings = workers.map(plots, plot -> new Painter(plot).draw());
    } catch (RuntimeException e) {
      // A chart is never worth the verdict of the gates, which is still to come.
      return new Outcome(
          Map.of(),
          "No charts, since drawing them failed ("
              + cause(e)
              + "). The gates and tables are complete.");
    }
    drawings.forEach(drawing -> drawing.write(folder));
    return new Outcome(
        drawings.stream()
            .collect(Collectors.toMap(drawing -> drawing.plot().name(), Drawing::inline)),
        null);
  }
}
