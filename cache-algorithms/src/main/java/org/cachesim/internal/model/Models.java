package org.cachesim.internal.model;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Checksums;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.store.ColumnStore;

/** One trace with its split and seed, and all that has been worked out from them so far. */
public final class Models {
  /** When a model's output for a request is worked out. All ways give the same decisions. */
  public enum Mode {
    /** For the whole trace beforehand, into a column that all cells share. */
    SHARED,
    /** By each cache as the request arrives, as a live proxy would. Only training is shared. */
    LIVE,
    /**
     * The same on a trace that is still being written. It ends with the first measured request at
     * first, and has no URL for an object that is yet to come.
     */
    GROWING
  }

  private final Trace trace;
  private final long trainingRequests;
  private final long seed;
  private final Mode mode;
  private final Workspace workspace;
  private final ColumnStore columns;
  private final Map<Recipe<?>, Object> built = new HashMap<>();
  private final Map<String, Finding> findings = new ConcurrentHashMap<>();
  private final Set<Warning> warnings = ConcurrentHashMap.newKeySet();
  private final Map<String, Long> trainMillis;
  private final boolean mayLackTraining;

  public Models(Trace trace, long trainingRequests, long seed, Mode mode, Workspace workspace) {
    this(trace, trainingRequests, seed, mode, workspace, new ConcurrentHashMap<>(), false);
  }

  private Models(
      Trace trace,
      long trainingRequests,
      long seed,
      Mode mode,
      Workspace workspace,
      Map<String, Long> trainMillis,
      boolean mayLackTraining) {
    this.trainMillis = trainMillis;
    this.mayLackTraining = mayLackTraining;
    this.trace = trace;
    this.trainingRequests = trainingRequests;
    this.seed = seed;
    this.mode = mode;
    this.workspace = workspace;
    columns = new ColumnStore(trace, workspace);
  }

  /**
   * Those of one cache among several, for the part of this trace that reaches it. They share
   * nothing with these but the account of the training times.
   */
  public Models ofPart(Trace part, long itsTraining, Mode itsMode, Workspace itsWorkspace) {
    return new Models(
        part, itsTraining, seed, itsMode, itsWorkspace, trainMillis, trainingRequests > 0);
  }

  /**
   * Whether too little training is no mistake of the user's, since this cache got only a part of
   * it. A model then warns, and predicts nothing.
   */
  public boolean mayLackTraining() {
    return mayLackTraining;
  }

  /** Refuses what needs later requests, if they are not yet known. */
  public void needWholeTrace(String what) {
    if (mode == Mode.GROWING) {
      throw new BadInputException(
          what
              + " needs the parent's requests beforehand. Where copies expire, those depend on the parent's own answers, since an edge's copy expires with the one that it came from. Choose another parent.");
    }
  }

  public Trace trace() {
    return trace;
  }

  /** The length of the leading part that models learn from and that is not measured. */
  public long trainingRequests() {
    return trainingRequests;
  }

  public long seed() {
    return seed;
  }

  public Mode mode() {
    return mode;
  }

  public Workspace workspace() {
    return workspace;
  }

  /**
   * A recipe's outcome, built on the first call. One recipe is built at a time and may use all the
   * workers, so its jobs must not call this: fetch what they need first.
   */
  @SuppressWarnings("unchecked") // Each outcome is stored under the recipe that made it.
  public synchronized <T> T get(Recipe<T> recipe) {
    Object outcome = built.get(recipe);
    if (outcome == null) {
      outcome = recipe.build(this);
      built.put(recipe, outcome);
    }
    return (T) outcome;
  }

  /**
   * A column of so many bytes a request, which an earlier run has kept or which is filled now.
   *
   * @param key all that it depends on besides the trace, the training part and the seed, with a
   *     revision of the code. Each part counts as its text, which must be the same in every JVM
   * @param fill is given a column of zeros. As it may not be called, it must not warn or report a
   *     finding
   */
  public synchronized Column kept(List<?> key, int width, Consumer<Column> fill) {
    return columns.open(List.of(trainingRequests, seed, Checksums.hash(key)), width, fill);
  }

  /** Adds a finding to the results, in place of any with the same section and key. */
  public void report(Finding finding) {
    findings.put(finding.section() + " " + finding.key(), finding);
  }

  /** Tells the user now, and adds the warning to the results. */
  public void warn(Warning warning) {
    if (warnings.add(warning)) {
      workspace.journal().warn(warning);
    }
  }

  /** The models' warnings so far, in no order. */
  public Set<Warning> warnings() {
    return Set.copyOf(warnings);
  }

  /** Notes for {@code timings.json} how long a model took to train. */
  public void reportTraining(String model, Duration time) {
    trainMillis.merge(model, time.toMillis(), Long::sum);
  }

  /** The findings so far, by section and key. */
  public List<Finding> findings() {
    return List.copyOf(new TreeMap<>(findings).values());
  }

  public SortedMap<String, Long> trainMillis() {
    return new TreeMap<>(trainMillis);
  }
}
