package org.cachesim.internal.support.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An array of primitives outside the heap, with a 64-bit index. It has no element type: an index
 * counts in units of whatever the call reads or writes. Threads may share it, if none writes an
 * element that another uses.
 */
public final class Column {
  private static final int SEGMENT_SHIFT = 30;
  static final int SEGMENT_BYTES = 1 << SEGMENT_SHIFT;

  private ByteBuffer[] segments;

  /** Views of the segments, kept so that a read of many elements allocates nothing. */
  private IntBuffer[] ints;

  private LongBuffer[] longs;

  Column(List<ByteBuffer> segments) {
    this.segments =
        segments.stream()
            .map(part -> part.order(ByteOrder.LITTLE_ENDIAN))
            .toArray(ByteBuffer[]::new);
    ints = Stream.of(this.segments).map(ByteBuffer::asIntBuffer).toArray(IntBuffer[]::new);
    longs = Stream.of(this.segments).map(ByteBuffer::asLongBuffer).toArray(LongBuffer[]::new);
  }

  /** A column of zeros in memory, of less than 1 GB. {@link Scratch} makes one of any length. */
  public static Column inMemory(int byteLength) {
    return new Column(List.of(ByteBuffer.allocateDirect(byteLength)));
  }

  /** A column in the same memory as some bytes of this one, which must be under 1 GB. */
  Column part(int start, int byteLength) {
    return new Column(List.of(segments[0].slice(start, byteLength)));
  }

  /** Moves into the memory of a longer column, and keeps what it holds. */
  void moveInto(Column longer) {
    for (int i = 0; i < segments.length; i++) {
      longer.segments[i].put(0, segments[i], 0, segments[i].capacity());
    }
    segments = longer.segments;
    ints = longer.ints;
    longs = longer.longs;
  }

  /** Lets go of its memory, so that a late access is an exception and not a crash. */
  void empty() {
    Arrays.fill(segments, ByteBuffer.allocateDirect(0));
    Arrays.fill(ints, IntBuffer.allocate(0));
    Arrays.fill(longs, LongBuffer.allocate(0));
  }

  public byte getByte(long index) {
    return segment(index).get(offset(index));
  }

  public short getShort(long index) {
    return segment(index << 1).getShort(offset(index << 1));
  }

  public int getInt(long index) {
    return segment(index << 2).getInt(offset(index << 2));
  }

  public float getFloat(long index) {
    return segment(index << 2).getFloat(offset(index << 2));
  }

  public long getLong(long index) {
    return segment(index << 3).getLong(offset(index << 3));
  }

  /** Copies so many elements, from an index on, to the start of an array. */
  public void getInts(long index, int[] into, int count) {
    for (int done = 0; done < count; ) {
      long position = (index + done) << 2;
      int length = Math.min(count - done, (SEGMENT_BYTES - offset(position)) >> 2);
      ints[(int) (position >>> SEGMENT_SHIFT)].get(offset(position) >> 2, into, done, length);
      done += length;
    }
  }

  /** The same for elements of 8 bytes. */
  public void getLongs(long index, long[] into, int count) {
    for (int done = 0; done < count; ) {
      long position = (index + done) << 3;
      int length = Math.min(count - done, (SEGMENT_BYTES - offset(position)) >> 3);
      longs[(int) (position >>> SEGMENT_SHIFT)].get(offset(position) >> 3, into, done, length);
      done += length;
    }
  }

  /** An element of 1, 4 or 8 bytes. */
  public long get(long index, int width) {
    return switch (width) {
      case Byte.BYTES -> getByte(index);
      case Integer.BYTES -> getInt(index);
      default -> getLong(index);
    };
  }

  /** Sets an element of 1, 4 or 8 bytes. */
  public void put(long index, int width, long value) {
    switch (width) {
      case Byte.BYTES -> putByte(index, (byte) value);
      case Integer.BYTES -> putInt(index, (int) value);
      default -> putLong(index, value);
    }
  }

  public void putByte(long index, byte value) {
    segment(index).put(offset(index), value);
  }

  public void putShort(long index, short value) {
    segment(index << 1).putShort(offset(index << 1), value);
  }

  public void putInt(long index, int value) {
    segment(index << 2).putInt(offset(index << 2), value);
  }

  public void putFloat(long index, float value) {
    segment(index << 2).putFloat(offset(index << 2), value);
  }

  public void putLong(long index, long value) {
    segment(index << 3).putLong(offset(index << 3), value);
  }

  private ByteBuffer segment(long position) {
    return segments[(int) (position >>> SEGMENT_SHIFT)];
  }

  private static int offset(long position) {
    return (int) position & (SEGMENT_BYTES - 1);
  }
}
