package org.cachesim.internal.trace.intern;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.log.scan.Span;
import org.junit.jupiter.api.Test;

class InternerTest {
  @Test
  void keysWithOneHashStayApart() {
    Keys keys = new Keys();
    int count = 400_000; // With 32-bit hashes, some 18 pairs collide.
    IntStream.range(0, count).forEach(i -> keys.add(Span.of("/object/" + i)));
    assertThat(IntStream.range(0, count).map(keys::hash).distinct().count()).isLessThan(count);
    Interner interner = new Interner();
    ByteBuffer ids = ColumnFile.buffer(count * Integer.BYTES);
    interner.internAll(keys, ids, Interner.Notes.NONE);
    interner.internAll(keys, ids, Interner.Notes.NONE);
    assertThat(interner.size()).isEqualTo(count);
    assertThat(IntStream.range(0, count).filter(i -> ids.getInt(i * Integer.BYTES) != i).count())
        .isZero();
  }
}
