package org.cachesim.internal.trace.draft;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Folders;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Field;

/** The columns of a trace that is being compiled, each a file in its folder. */
public final class Draft {
  private final Path folder;
  private final long rows;
  private final Mappings mappings;
  private final Map<Field, Path> files;

  public Draft(Path folder, long rows, Map<Field, Path> files, Mappings mappings) {
    this.mappings = mappings;
    this.folder = folder;
    this.rows = rows;
    this.files = Collections.synchronizedMap(new EnumMap<>(files));
  }

  /** The bytes of an element until the rows are sorted, when a referrer is a place in a file. */
  public static int width(Field field) {
    return field == Field.REFERRER ? Long.BYTES : field.width();
  }

  public long rows() {
    return rows;
  }

  /** Writes each column anew with some of its rows. Referrers must be resolved. */
  public Draft keep(LongPredicate wanted) {
    long kept = 0;
    for (Field field : files().keySet()) {
      Column column = read(field);
      try (ColumnFile file = write(field)) {
        for (long row = 0; row < rows; row++) {
          if (wanted.test(row)) {
            file.add(column.get(row, field.width()), field.width());
          }
        }
        kept = file.length() / field.width();
      }
    }
    return new Draft(folder, kept, files, mappings);
  }

  /** Lets a column stand for another too. Neither may be written afterwards. */
  public void share(Field field, Field other) {
    files.put(other, Objects.requireNonNull(files.get(field)));
  }

  public boolean has(Field field) {
    return files.containsKey(field);
  }

  public Map<Field, Path> files() {
    return new EnumMap<>(files);
  }

  public Column read(Field field) {
    return mappings.map(Objects.requireNonNull(files.get(field)), FileChannel.MapMode.READ_ONLY);
  }

  /** A column to change in place. */
  public Column edit(Field field) {
    return mappings.map(Objects.requireNonNull(files.get(field)), FileChannel.MapMode.READ_WRITE);
  }

  /** Starts a column, in place of any that there was. Mappings of that one stay valid. */
  public ColumnFile write(Field field) {
    Path old = files.get(field);
    Path file = folder.resolve(old == null ? Names.of(field) : old.getFileName() + "-new");
    files.put(field, file);
    if (old != null) {
      Folders.deleteIfPossible(old);
    }
    return new ColumnFile(file);
  }
}
