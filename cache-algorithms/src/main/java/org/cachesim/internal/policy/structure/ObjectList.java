package org.cachesim.internal.policy.structure;

/** A doubly linked list of object ids, from oldest to newest. Every step takes constant time. */
public final class ObjectList {
  /** Stands for no object, beyond either end. */
  public static final int NONE = -1;

  /** An object's two neighbours lie side by side, so that one cache line holds both. */
  private final int[] links;

  private int oldest = NONE;
  private int newest = NONE;
  private int count;

  /** An empty list for ids below this number. */
  public ObjectList(int objects) {
    this(new int[Math.multiplyExact(2, objects)]);
  }

  private ObjectList(int[] links) {
    this.links = links;
  }

  /** An empty list in the same memory. An object may be in only one of the two at a time. */
  public ObjectList sibling() {
    return new ObjectList(links);
  }

  public int count() {
    return count;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public int oldest() {
    return oldest;
  }

  public int newest() {
    return newest;
  }

  public int olderThan(int member) {
    return links[2 * member];
  }

  public int newerThan(int member) {
    return links[2 * member + 1];
  }

  public void addNewest(int object) {
    addAfter(newest, object);
  }

  /** Adds an object on the newer side of a member, or as the oldest if that is {@link #NONE}. */
  public void addAfter(int member, int object) {
    int newer = member == newest ? NONE : member == NONE ? oldest : newerThan(member);
    join(member, object);
    join(object, newer);
    count++;
  }

  public void remove(int member) {
    join(olderThan(member), newerThan(member));
    count--;
  }

  public void moveToNewest(int member) {
    remove(member);
    addNewest(member);
  }

  private void join(int older, int newer) {
    if (older == NONE) {
      oldest = newer;
    } else {
      links[2 * older + 1] = newer;
    }
    if (newer == NONE) {
      newest = older;
    } else {
      links[2 * newer] = older;
    }
  }
}
