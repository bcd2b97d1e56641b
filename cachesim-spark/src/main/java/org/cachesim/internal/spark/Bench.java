package org.cachesim.internal.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.spark.SparkEnv;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Where an executor runs an experiment's jobs. It is broadcast, so each executor has one, and its
 * jobs share the open traces and their models.
 */
final class Bench implements Serializable {
  private static final long serialVersionUID = 1;

  private final Cargo cargo;
  private final int slots;
  private transient @Nullable Shelf<OpenTrace> shelf;
  private transient @Nullable Catalog catalog;

  Bench(Cargo cargo, int slots) {
    this.cargo = cargo;
    this.slots = slots;
  }

  Outcome run(Job job) {
    OpenTrace trace =
        shelf()
            .take(job.position(), () -> new OpenTrace(job.trace(), cargo, folder(), workers(job)));
    try {
      Outcome.Part part = trace.measure(job, catalog());
      return new Outcome(job, trace.lines(), part, null);
    } catch (BadInputException e) {
      return new Outcome(
          job, trace.lines(), null, e.in("experiment " + job.trace().name()).getMessage());
    } catch (OutOfMemoryError e) {
      return new Outcome(
          job,
          trace.lines(),
          null,
          job.describe()
              + ": it needs more than the executor's "
              + Human.bytes(Runtime.getRuntime().maxMemory())
              + " of heap. In sparkSettings, raise spark.executor.memory or, for a local master, spark.driver.memory.");
    } catch (IOException e) {
      // Perhaps a fault of the network: Spark tries again.
      throw new UncheckedIOException(e);
    } finally {
      shelf().giveBack(job.position(), job.shares() > 1);
    }
  }

  private synchronized Shelf<OpenTrace> shelf() {
    if (shelf == null) {
      shelf = new Shelf<>(OpenTrace::close);
    }
    return shelf;
  }

  private synchronized Catalog catalog() throws IOException {
    if (catalog == null) {
      catalog =
          Catalog.with(cargo.loadOwnClasses(folder().resolve("classes-" + UUID.randomUUID())));
    }
    return catalog;
  }

  /** While one job compiles or trains, the trace's others wait, so it may use their cores. */
  private Workers workers(Job job) {
    int cores =
        SparkEnv.get()
            .conf()
            .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
    return new Workers(Math.min(job.shares(), Math.min(slots, cores)));
  }

  /** Spark removes it with the executor. */
  private static Path folder() {
    return SparkEnv.get()
        .blockManager()
        .diskBlockManager()
        .localDirs()[0]
        .toPath()
        .resolve("cachesim");
  }
}
