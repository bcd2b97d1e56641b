package org.cachesim.internal.model.usage.cluster;

/** Whose steps make up a navigation graph. */
public enum Scope {
  /** A graph for each user. */
  USER,
  /** A graph for each user, of the steps that stay on one host. */
  SITE,
  /** One graph for everybody, which also serves users who are new since the training part. */
  ALL;

  /** The number of the graph that serves a user. */
  int graphOf(int user) {
    return this == ALL ? 0 : user;
  }
}
