package org.cachesim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;

/**
 * A trace, and the policies and cache sizes to replay it through. It is immutable: each setting
 * gives a new one. Settings are written as in a POM, have the same defaults, and are checked by
 * {@link #run}.
 */
public final class Experiment {
  private final Declaration declaration;
  private final Path outputDirectory;
  private final Workers workers;

  private Experiment(Declaration declaration, Path outputDirectory, Workers workers) {
    this.declaration = declaration;
    this.outputDirectory = outputDirectory;
    this.workers = workers;
  }

  /**
   * {@return an experiment with the default settings}
   *
   * @param name its folder under the output directory: letters, digits, '-' and '_'
   * @param trace a file, a folder or a glob, relative to the working directory
   */
  public static Experiment of(String name, String trace) {
    return new Experiment(
        Declaration.named(name).with(Element.TRACE, trace),
        Path.of("target", "cachesim"),
        Workers.onAllCores());
  }

  /**
   * {@return the experiment with these policies}
   *
   * @param policies names such as {@code lru} or {@code gdsf:cost=one/size}; providers of your own
   *     are found through the thread's context class loader
   */
  public Experiment policies(String... policies) {
    return with(Element.POLICIES, String.join(",", policies));
  }

  /**
   * {@return the experiment with these cache sizes}
   *
   * @param cacheSizes such as {@code 64MB}, or {@code 1%} of the footprint
   */
  public Experiment cacheSizes(String... cacheSizes) {
    return with(Element.CACHE_SIZES, String.join(",", cacheSizes));
  }

  /**
   * {@return the experiment with any other setting that a POM has}
   *
   * @param element the POM element, such as {@code filter}, {@code training} or {@code seed}
   * @param value its text
   * @throws CachesimException if there is no such element
   */
  public Experiment with(String element, String value) {
    try {
      return with(Element.named(element), value);
    } catch (BadInputException e) {
      throw new CachesimException(e);
    }
  }

  private Experiment with(Element element, String value) {
    return new Experiment(declaration.with(element, value), outputDirectory, workers);
  }

  /**
   * {@return the experiment with another place for its results, compiled trace and models}
   *
   * @param directory in place of {@code target/cachesim}
   */
  public Experiment outputDirectory(Path directory) {
    return new Experiment(declaration, directory, workers);
  }

  /**
   * {@return the experiment on this many threads, which changes no result}
   *
   * @param threads at least 1; by default, one for each core
   */
  public Experiment threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Experiment(declaration, outputDirectory, new Workers(threads));
  }

  /**
   * Runs the experiment, and writes {@code results.json} and {@code timings.json} to its folder.
   *
   * @return its results
   * @throws CachesimException if a setting or the log is at fault
   */
  public Results run() {
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    Journal journal = Journal.of(line -> {}, warnings::add);
    try {
      ClassLoader classes = Thread.currentThread().getContextClassLoader();
      Runner runner =
          new Runner(Path.of("").toAbsolutePath(), outputDirectory, classes, workers, journal);
      Plan plan = runner.plan(List.of(declaration)).get(0);
      return new Results(runner.evaluate(plan).result(), List.copyOf(warnings));
    } catch (BadInputException e) {
      throw new CachesimException(e);
    }
  }
}
