package org.cachesim.spi;

import java.util.List;

/** What a policy and a prefetcher both tell about themselves. */
public interface Provider {
  /** {@return the name that users write: lower-case letters, digits, '-', '_' and '.'} */
  String name();

  /** {@return one line for the list that the goal {@code policies} prints} */
  default String description() {
    return "";
  }

  /** {@return the options that users may set or sweep} */
  default List<Option<?>> options() {
    return List.of();
  }
}
