package org.cachesim.internal.trace.log.format;

import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;

/** The formats that users can name. */
public enum Format {
  SQUID,
  COMMON,
  EPA,
  W3C,
  JSON,
  CSV,
  TWITTER,
  PLAIN,
  ORACLE_GENERAL;

  /** The layout of a log in this format, or the error that says what it lacks. */
  Layout layout(Head head, Columns columns) {
    return switch (this) {
      case SQUID -> SquidFormat::new;
      case COMMON -> CommonFormat.layout(head);
      case EPA -> EpaFormat::new;
      case W3C -> W3cFormat.layout();
      case JSON -> JsonFormat.layout(head, columns);
      case CSV -> CsvFormat.layout(head, columns);
      case TWITTER -> TwitterFormat::new;
      case PLAIN -> PlainFormat.layout(head);
      case ORACLE_GENERAL -> new OracleGeneralFormat();
    };
  }
}
