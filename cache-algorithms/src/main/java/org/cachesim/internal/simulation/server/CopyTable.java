package org.cachesim.internal.simulation.server;

import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.MissCause;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.SizeNoise;

/** What a server knows of each of its copies, by key. A copy's numbers lie side by side. */
public final class CopyTable {
  private static final int SIZE_AND_STATUS = 0;
  private static final int ROOM = 1;
  private static final int FRESH_UNTIL = 2;
  private static final int NOTE = 3;
  private static final int FIELDS = 4;
  private static final int STATUS_BITS = 10;

  private static final MissCause[] CAUSES = MissCause.values();

  private final long[] state;
  private final byte[] causes;

  public CopyTable(int keys) {
    state = new long[Math.multiplyExact(FIELDS, keys)];
    causes = new byte[keys];
  }

  public int keys() {
    return causes.length;
  }

  public boolean isFresh(int key, long timeMicros) {
    return has(key) && timeMicros < freshUntil(key);
  }

  public boolean has(int key) {
    return state[FIELDS * key + SIZE_AND_STATUS] != 0;
  }

  /**
   * Whether there is a copy, fresh or not, that the logged response can have come from. One with
   * another status, or a larger one, shows that the object has changed.
   */
  public boolean matches(int key, Call call, long size) {
    long held = state[FIELDS * key + SIZE_AND_STATUS];
    return held != 0
        && (held & ((1 << STATUS_BITS) - 1)) == status(call)
        && !SizeNoise.outgrows(size, held >>> STATUS_BITS);
  }

  /**
   * Whether a copy that matches is no larger than the response either, so that the origin would
   * answer 304.
   */
  public boolean isUnchanged(int key, Call call, long size) {
    return call.isSuccess()
        && !SizeNoise.outgrows(state[FIELDS * key + SIZE_AND_STATUS] >>> STATUS_BITS, size);
  }

  private static int status(Call call) {
    return call.isSuccess() ? Exchange.OK : call.status();
  }

  /** Notes a copy that is logged with this size and takes up this room. */
  public void put(int key, Call call, long size, long room, long freshUntil) {
    state[FIELDS * key + SIZE_AND_STATUS] = size << STATUS_BITS | status(call);
    state[FIELDS * key + ROOM] = room;
    renew(key, freshUntil);
    blame(key, MissCause.EXPIRED);
    call.keep(freshUntil);
  }

  /** Notes why a key's next request would miss. While it has a copy, only that copy's age can. */
  @SuppressWarnings("EnumOrdinal") // A byte for each key.
  public void blame(int key, MissCause cause) {
    causes[key] = (byte) cause.ordinal();
  }

  /**
   * Why a key's request misses. Lack of room is not the cause if the copy would be of no use now.
   */
  public MissCause cause(int key, boolean tooOld) {
    MissCause cause = CAUSES[causes[key]];
    return cause == MissCause.EVICTED && tooOld ? MissCause.EXPIRED : cause;
  }

  /** Forgets any copy, and gives the room that it took. */
  public long drop(int key) {
    long room = room(key);
    state[FIELDS * key + SIZE_AND_STATUS] = 0;
    state[FIELDS * key + ROOM] = 0;
    return room;
  }

  public long room(int key) {
    return state[FIELDS * key + ROOM];
  }

  /** The first moment at which it is stale, in microseconds. */
  public long freshUntil(int key) {
    return state[FIELDS * key + FRESH_UNTIL];
  }

  public void renew(int key, long freshUntil) {
    state[FIELDS * key + FRESH_UNTIL] = freshUntil;
  }

  /** A number that the server keeps for a key, with or without a copy. */
  public long note(int key) {
    return state[FIELDS * key + NOTE];
  }

  public void setNote(int key, long value) {
    state[FIELDS * key + NOTE] = value;
  }
}
