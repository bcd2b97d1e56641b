package org.cachesim.internal.support.file;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds room for small columns. The first are in memory. Hundreds of caches can have thousands, too
 * many for that and for a file each, so the rest share files.
 */
final class Slabs {
  static final int LARGEST_PART = 1 << 20;
  static final int BYTES = 32 << 20;

  private long inMemory;
  private @Nullable Column slab;
  private int used;

  /** A new column of zeros. Takes a maker of slabs, and a listener for each part of one. */
  Column column(int byteLength, Supplier<Column> newSlab, Consumer<Column> onPart) {
    if (inMemory + byteLength <= BYTES) {
      inMemory += byteLength;
      return Column.inMemory(byteLength);
    }
    if (slab == null || used + byteLength > BYTES) {
      slab = newSlab.get();
      used = 0;
    }
    Column part = slab.part(used, byteLength);
    used += (byteLength + Long.BYTES - 1) & -Long.BYTES;
    onPart.accept(part);
    return part;
  }
}
