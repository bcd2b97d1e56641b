package org.cachesim.internal.trace.log.field;

/**
 * What a field is.
 *
 * @param rank of several fields with one role, that of the lowest rank is read
 */
public record Meaning(Role role, int rank, Unit unit) {
  /** The rank of a field that the user has named. */
  static final int CHOSEN = -100;

  /** How far the ranks of a known source lie from the usual ones. */
  static final int OF_SOURCE = 50;

  public Meaning(Role role, int rank) {
    this(role, rank, Unit.UNKNOWN);
  }

  public boolean isChosen() {
    return rank == CHOSEN;
  }

  /** Whether a wrong guess between two such fields would change the results. */
  public boolean isVital() {
    return role == Role.URL || role == Role.SIZE || role == Role.TIME || role == Role.STATUS;
  }
}
