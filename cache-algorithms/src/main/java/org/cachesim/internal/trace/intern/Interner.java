package org.cachesim.internal.trace.intern;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.log.scan.Joiner;

/**
 * Gives byte strings dense ids, in order of first appearance. It keeps and compares the whole
 * string: two are never taken for one because of their hashes.
 *
 * <p>A look-up touches two places, a slot and the string. Both are likely to miss the processor's
 * caches, so a group of keys is touched first, which lets those misses overlap.
 */
public final class Interner {
  public static final int ABSENT = -1;

  private static final int MOST_SLOTS = 1 << 30;
  private static final int GROUP = 64;

  /** Keeps a number with each string, 0 at first. */
  public interface Notes {
    Notes NONE = (key, id, note) -> note;

    /** Hears of a key, by its place among the keys, and gives its string's new note. */
    long update(int key, int id, long note);
  }

  private final Arena arena = new Arena();

  /** The position of the first string with each hash of a group; 0 if there is none. */
  private final int[] likely = new int[GROUP];

  /** A hash in the high half and a position in the low; 0 if free. */
  private long[] slots = new long[256];

  private int[] positions = new int[slots.length / 2];
  private int size;

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the early reads.
  private long touched;

  public int size() {
    return size;
  }

  /** Puts each key's id into a buffer, from its start. */
  public void internAll(Keys keys, ByteBuffer ids, Notes notes) {
    for (int from = 0; from < keys.count(); from += GROUP) {
      int count = Math.min(keys.count() - from, GROUP);
      touchSlots(keys, from, count);
      findLikely(keys, from, count);
      touchStrings(keys, from, count);
      resolve(keys, from, count, ids, notes);
    }
  }

  private void touchSlots(Keys keys, int from, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += slots[keys.hash(from + i) & (slots.length - 1)];
    }
    touched = sum;
  }

  private void findLikely(Keys keys, int from, int count) {
    for (int i = 0; i < count; i++) {
      int hash = keys.hash(from + i);
      likely[i] = (int) slots[probe(hash, hash)];
    }
  }

  private void touchStrings(Keys keys, int from, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += arena.touch(likely[i], keys.length(from + i));
    }
    touched = sum;
  }

  private void resolve(Keys keys, int from, int count, ByteBuffer ids, Notes notes) {
    for (int key = from; key < from + count; key++) {
      int position = likely[key - from];
      if (position == 0 || !arena.holds(position, keys, key)) {
        position = findOrAdd(keys, key);
      }
      int id = arena.id(position);
      ids.putInt(key * Integer.BYTES, id);
      long note = notes.update(key, id, arena.note(position));
      if (note != arena.note(position)) {
        arena.setNote(position, note);
      }
    }
  }

  public int intern(Keys keys, int key) {
    return arena.id(findOrAdd(keys, key));
  }

  /** A key's id, or {@link #ABSENT}. */
  public int find(Keys keys, int key) {
    long slot = slots[slotOf(keys, key)];
    return slot == 0 ? ABSENT : arena.id((int) slot);
  }

  private int findOrAdd(Keys keys, int key) {
    int i = slotOf(keys, key);
    if (slots[i] != 0) {
      return (int) slots[i];
    }
    int position = arena.add(keys, key, size);
    slots[i] = (long) keys.hash(key) << 32 | position;
    positions[size++] = position;
    if (size == positions.length) {
      grow();
    }
    return position;
  }

  /** The slot that has a key, or the free one where it belongs. */
  private int slotOf(Keys keys, int key) {
    int hash = keys.hash(key);
    int i = probe(hash, hash);
    while (slots[i] != 0 && !arena.holds((int) slots[i], keys, key)) {
      i = probe(hash, i + 1);
    }
    return i;
  }

  /** The first slot, from an index on, that is free or has this hash. */
  private int probe(int hash, int from) {
    int mask = slots.length - 1;
    int i = from & mask;
    while ((int) (slots[i] >>> 32) != hash && slots[i] != 0) {
      i = (i + 1) & mask;
    }
    return i;
  }

  private void grow() {
    if (slots.length == MOST_SLOTS) {
      throw new BadInputException(
          "The distinct objects or users pass the limit of "
              + Human.count(size)
              + ". Use a shorter period.");
    }
    long[] larger = new long[2 * slots.length];
    int mask = larger.length - 1;
    for (long slot : slots) {
      if (slot != 0) {
        int i = (int) (slot >>> 32) & mask;
        while (larger[i] != 0) {
          i = (i + 1) & mask;
        }
        larger[i] = slot;
      }
    }
    slots = larger;
    positions = Arrays.copyOf(positions, larger.length / 2);
  }

  /** Adds the string that has an id to a text. */
  public void appendTo(Joiner text, int id) {
    arena.appendTo(text, positions[id]);
  }
}
