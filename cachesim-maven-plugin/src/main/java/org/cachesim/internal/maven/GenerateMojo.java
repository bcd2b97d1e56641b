package org.cachesim.internal.maven;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.generate.GeneratedLog;
import org.cachesim.internal.trace.generate.Workload;
import org.jspecify.annotations.Nullable;

/**
 * Writes a made-up Squid log, the same for the same settings: users with interests walk between
 * pages that have embedded objects, with Zipf popularity, one-time objects and heavy-tailed sizes.
 */
@Mojo(name = "generate", requiresProject = false, aggregator = true, threadSafe = true)
public final class GenerateMojo extends CachesimMojo {
  /** The file to write, with gzip if it ends in .gz. */
  @Parameter(property = "cachesim.outputFile", defaultValue = "target/cachesim/generated.log")
  private String outputFile;

  /** The number of requests; 100000 by default. */
  @Parameter(property = "cachesim.requests")
  private @Nullable String requests;

  /** The number of pages, not counting their embedded objects; 5000 by default. */
  @Parameter(property = "cachesim.pages")
  private @Nullable String pages;

  /** The number of users; 1000 by default. */
  @Parameter(property = "cachesim.users")
  private @Nullable String users;

  /** The slope of the pages' popularity; 0.8 by default. */
  @Parameter(property = "cachesim.zipf")
  private @Nullable String zipf;

  /** The share of requests for an object that is never asked for again; 10% by default. */
  @Parameter(property = "cachesim.oneTimers")
  private @Nullable String oneTimers;

  /** The source of all randomness; 1 by default. */
  @Parameter(property = "cachesim.seed")
  private @Nullable String seed;

  @Override
  void run() {
    Workload workload = workload();
    Path file = Progress.during(journal(), "Generating", () -> write(workload));
    getLog()
        .info(
            "Wrote "
                + Human.count(workload.requests(), "request")
                + " to "
                + Printable.of(file.toString()));
  }

  private Path write(Workload workload) {
    Path file = resolve(outputFile);
    AtomicFile.write(
        file,
        out -> {
          try (OutputStream log =
              file.toString().endsWith(".gz") ? new GZIPOutputStream(out, 1 << 16) : out) {
            GeneratedLog.write(workload, log);
          }
        });
    return file;
  }

  private Workload workload() {
    Workload usual = Workload.DEFAULTS;
    Mistakes mistakes = new Mistakes();
    Function<String, Long> whole = text -> Quantities.integer(text, Long.MIN_VALUE, Long.MAX_VALUE);
    Function<String, Integer> count = text -> (int) Quantities.integer(text, 1, Integer.MAX_VALUE);
    Workload workload =
        new Workload(
            mistakes.read("requests", requests, whole).orElse(usual.requests()),
            mistakes.read("pages", pages, count).orElse(usual.pages()),
            mistakes.read("users", users, count).orElse(usual.users()),
            mistakes
                .read("zipf", zipf, Quantities::ratio)
                .map(BigDecimal::doubleValue)
                .orElse(usual.zipf()),
            mistakes
                .read("oneTimers", oneTimers, Quantities::share)
                .map(BigDecimal::doubleValue)
                .orElse(usual.oneTimers()),
            mistakes.read("seed", seed, whole).orElse(usual.seed()));
    mistakes.throwIfAny();
    return workload;
  }
}
