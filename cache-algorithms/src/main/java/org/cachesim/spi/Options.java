package org.cachesim.spi;

/** The values that a policy's name gives to its options, all checked before any log is read. */
public interface Options {
  /**
   * {@return the value that the user gave, or else the default}
   *
   * @param <T> the type of the value
   * @param option one of the provider's options
   */
  <T> T get(Option<T> option);
}
