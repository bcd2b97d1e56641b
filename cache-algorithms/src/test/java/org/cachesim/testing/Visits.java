package org.cachesim.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.generate.GeneratedLog;
import org.cachesim.internal.trace.generate.Workload;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.spi.ContentType;

/** Builds a trace from users' visits, which come one after another, more than 30 minutes apart. */
public final class Visits {
  private final TraceBuilder builder = new TraceBuilder();
  private double seconds;
  private long requests;
  private long training = -1;

  /**
   * Adds a visit such as {@code "a x.gif b:20"}. A {@code .gif} is an image and comes a second
   * after the request before; anything else is a page and comes after ten. The default size is 1.
   */
  public Visits by(String user, String words) {
    seconds += 3_600;
    for (String word : words.split(" ", -1)) {
      boolean sized = word.matches(".*:\\d+");
      String url = sized ? word.substring(0, word.lastIndexOf(':')) : word;
      boolean image = url.endsWith(".gif");
      seconds += image ? 1 : 10;
      builder
          .request(url, sized ? Long.parseLong(word.substring(url.length() + 1)) : 1)
          .at(seconds)
          .by(user)
          .type(image ? ContentType.IMAGE : ContentType.HTML);
      requests++;
    }
    return this;
  }

  public Visits times(int times, String user, String words) {
    for (int i = 0; i < times; i++) {
      by(user, words);
    }
    return this;
  }

  /** Ends the training part, which is otherwise the whole trace. */
  public Visits thenMeasure() {
    training = requests;
    return this;
  }

  public Simulation simulation() {
    return Simulation.of(builder.build(), training < 0 ? requests : training, Models.Mode.SHARED);
  }

  public Models models() {
    return simulation().models();
  }

  /** A generated log, read as a user's would be. */
  public static Trace generated(Workload workload) {
    Workspace workspace = Simulation.workspace();
    Path log = workspace.directory().resolve("generated.log");
    try {
      Files.createDirectories(workspace.directory());
      try (OutputStream out = Files.newOutputStream(log)) {
        GeneratedLog.write(workload, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new TraceStore(workspace).open(List.of(log), ReadOptions.DEFAULT);
  }

  /** The one finding of a kind. */
  public static <T extends Finding> T finding(Models models, Class<T> kind) {
    List<T> found = models.findings().stream().filter(kind::isInstance).map(kind::cast).toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }
}
