package org.cachesim.internal.experiment.plan;

import java.util.List;
import org.cachesim.internal.support.text.Names;

/**
 * An experiment's settings. A constant here is a POM element, and a setting of the Java API. Maven
 * also wants a documented field of the same name in {@code TraceMojo} or {@code ReplayMojo}, for
 * the user property {@code cachesim.key} and the help; {@code GoalsTest} asks for it.
 */
public enum Element {
  TRACE("trace"),
  EACH_FILE("eachFile"),
  FORMAT("format"),
  LOG_FORMAT("logFormat"),
  COLUMNS("columns"),
  FILTER("filter"),
  SIZE_CHANGE("sizeChange"),
  IGNORE_QUERY("ignoreQuery"),
  KEEP_QUERY("keepQuery"),
  IGNORE_HOST("ignoreHost"),
  INCLUDE("include"),
  EXCLUDE("exclude"),
  OBJECT_SIZE("objectSize"),
  SAMPLE("sample"),
  SLICE("slice"),
  SERVER_CONFIG("serverConfig"),
  EDGES("edges"),
  ROUTING("routing"),
  SIBLINGS("siblings"),
  PARENT("parent"),
  TRAINING("training"),
  POLICIES("policies", true),
  CACHE_SIZES("cacheSizes", true),
  TARGET("target", true),
  GROUP_BY("groupBy"),
  TTL("ttl"),
  SEED("seed"),
  FAIL_ON_WARNING("failOnWarning", true);

  private final String key;
  private final boolean list;

  Element(String key) {
    this(key, false);
  }

  Element(String key, boolean list) {
    this.key = key;
    this.list = list;
  }

  /** The element of this name, in any letter case. */
  public static Element named(String key) {
    return Names.choose("element", key, List.of(values()), Element::key);
  }

  public String key() {
    return key;
  }

  /** Whether a POM may give its items as child elements, in place of commas. */
  public boolean isList() {
    return list;
  }
}
