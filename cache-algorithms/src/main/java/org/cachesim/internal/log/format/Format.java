package org.cachesim.internal.log.format;

/** The formats that users can name. */
public enum Format {
  SQUID,
  COMMON,
  EPA,
  PLAIN,
  ORACLE_GENERAL;

  Layout layout(Head head) {
    return switch (this) {
      case SQUID -> SquidFormat::new;
      case COMMON -> CommonFormat::new;
      case EPA -> EpaFormat::new;
      case PLAIN -> PlainFormat.layout(head);
      case ORACLE_GENERAL -> new OracleGeneralFormat();
    };
  }
}
