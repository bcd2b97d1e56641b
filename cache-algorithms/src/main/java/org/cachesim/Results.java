package org.cachesim;

import java.util.List;
import org.cachesim.internal.experiment.output.ConsoleSummary;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.support.text.Names;

/** What an {@link Experiment} measured. Its {@code results.json} has further detail. */
public final class Results {
  private final ExperimentResult result;
  private final List<String> warnings;

  Results(ExperimentResult result, List<String> warnings) {
    this.result = result;
    this.warnings = warnings;
  }

  /** {@return every cell, by policy and then by size, both in the order given} */
  public List<Cell> cells() {
    return result.cells().stream().map(Cell::new).toList();
  }

  /**
   * {@return one policy's result at one size}
   *
   * @param policy the name as it was given, with a sweep's one value
   * @param cacheSize the size as it was given
   * @throws IllegalArgumentException if the experiment has no such cell
   */
  public Cell cell(String policy, String cacheSize) {
    List<CellResult> row =
        result.cellsOf(Names.choose("policy", policy, result.policies(), name -> name));
    return new Cell(Names.choose("cache size", cacheSize, row, CellResult::cacheSize));
  }

  /** {@return what a build would have warned of, such as malformed lines} */
  public List<String> warnings() {
    return warnings;
  }

  /** {@return the summary that a build prints} */
  @Override
  public String toString() {
    return String.join(System.lineSeparator(), ConsoleSummary.lines(result));
  }
}
