package org.cachesim.internal.support.file;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.math.BigDecimal;
import java.nio.file.Path;

/** Writes JSON whose bytes are the same on every system and JDK. */
public final class JsonFile {
  private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");

  // Double.toString changed in JDK 19; Jackson's own writer gives the same digits everywhere.
  private static final ObjectWriter WRITER =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .build()
          .writer(
              new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                          .withObjectEmptySeparator("")
                          .withArrayEmptySeparator(""))
                  .withObjectIndenter(INDENT)
                  .withArrayIndenter(INDENT));

  private JsonFile() {}

  /** A finite number as a file has it. */
  public static BigDecimal decimal(double value) {
    return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
  }

  /** Writes a record, a map or a Jackson tree, atomically. */
  public static void write(Path file, Object value) {
    AtomicFile.write(
        file,
        out -> {
          out.write(WRITER.writeValueAsBytes(value));
          out.write('\n');
        });
  }
}
