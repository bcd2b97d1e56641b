package org.cachesim.internal.experiment.plan;

/** An experiment's settings. Each is a POM element, and the user property {@code cachesim.key}. */
public enum Element {
  TRACE("trace"),
  EACH_FILE("eachFile"),
  FORMAT("format"),
  LOG_FORMAT("logFormat"),
  COLUMNS("columns"),
  FILTER("filter"),
  SIZE_CHANGE("sizeChange"),
  TRAINING("training"),
  POLICIES("policies"),
  CACHE_SIZES("cacheSizes"),
  TTL("ttl"),
  SEED("seed");

  private final String key;

  Element(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
