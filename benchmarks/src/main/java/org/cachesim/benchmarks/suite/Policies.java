package org.cachesim.benchmarks.suite;

import java.util.List;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;

/** Looks up policies: the built-in ones, and the user's own on the class path. */
public final class Policies {
  private Policies() {}

  static Catalog catalog() {
    return Catalog.with(Policies.class.getClassLoader());
  }

  /** The one policy that a name stands for. */
  public static PolicySpec named(String name) {
    List<PolicySpec> specs = catalog().parse(name);
    if (specs.size() > 1) {
      throw new BadInputException(
          Printable.quote(name)
              + " is a sweep. List its policies one by one, with commas between.");
    }
    return specs.get(0);
  }
}
