package org.cachesim.internal.simulation.network;

import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Member;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;

/**
 * What edges did, each run alone from start to end. Where nothing that happens elsewhere bears on
 * an edge, that is faster than running all at once, and only one is in the heap at a time.
 */
final class Tape {
  private static final Fetch.Form[] FORMS = Fetch.Form.values();
  private static final Fetch.Purpose[] PURPOSES = Fetch.Purpose.values();

  /** Each record starts with one of these, or else is a fetch. */
  private static final int MISS = 0;

  private static final int HIT = 1;
  private static final int FIRST_FETCH = 2;

  /** More than the bytes of a record. */
  private static final int LONGEST = 128;

  private record Track(long start, long firstMeasured, Counts trained, Counts last) {}

  private final Scratch scratch;
  private final Column bytes;
  private final List<Track> tracks = new ArrayList<>();
  private long room;
  private long length;

  /** For about so many requests. */
  Tape(long requests, Scratch scratch) {
    this.scratch = scratch;
    room = 8 * requests + LONGEST;
    bytes = scratch.column(room, Byte.BYTES);
  }

  /**
   * Runs the next edge through all its requests. Its fetches are kept if anything waits for them.
   */
  void record(Member edge, Demand demand, boolean withFetches) {
    if (withFetches) {
      edge.fetchFrom(this::write);
    }
    long start = length;
    recordUntil(edge, demand.firstMeasured());
    Counts trained = edge.counts();
    recordUntil(edge, demand.requests().requests());
    tracks.add(new Track(start, demand.firstMeasured(), trained, edge.counts()));
  }

  private void recordUntil(Member edge, long end) {
    Served outcome = new Served();
    while (edge.position() < end) {
      edge.serveNext(outcome);
      begin(outcome.hit ? HIT : MISS);
      write(outcome.hitBytes);
      write(outcome.fetchedBytes);
      write(outcome.savedMicros);
    }
  }

  @SuppressWarnings("EnumOrdinal") // They are read back by the same code.
  private void write(Fetch fetch) {
    begin(
        FIRST_FETCH
            + 2 * (fetch.form.ordinal() * PURPOSES.length + fetch.purpose.ordinal())
            + (fetch.brokenOff ? 1 : 0));
    write(fetch.purpose == Fetch.Purpose.PREFETCH ? fetch.object : 0);
    write(fetch.slice);
    write(fetch.sliceBytes);
    write(fetch.size);
    write(fetch.bytes);
    write(fetch.dueBytes);
    write(fetch.dueMicros);
  }

  private void begin(int kind) {
    if (length + LONGEST > room) {
      room *= 2;
      scratch.lengthen(bytes, room, Byte.BYTES);
    }
    write(kind);
  }

  /** Seven bits to a byte, the lowest first. The eighth says that more follow. */
  private void write(long number) {
    long rest = number;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      bytes.putByte(length++, (byte) (rest | 0x80));
    }
    bytes.putByte(length++, (byte) rest);
  }

  /** Plays an edge from its start, by its place in the order of recording. */
  Feed play(int edge, Upstream upstream) {
    return new Player(tracks.get(edge), upstream);
  }

  private final class Player implements Feed {
    private final Track track;
    private final Upstream upstream;
    private final Fetch fetch = new Fetch();
    private long at;
    private long served;

    Player(Track track, Upstream upstream) {
      this.track = track;
      this.upstream = upstream;
      at = track.start;
    }

    @Override
    public void serveNext(Served outcome) {
      int kind = (int) read();
      for (; kind >= FIRST_FETCH; kind = (int) read()) {
        send(kind - FIRST_FETCH);
      }
      outcome.hit = kind == HIT;
      outcome.hitBytes = read();
      outcome.fetchedBytes = read();
      outcome.savedMicros = read();
      served++;
    }

    private void send(int kind) {
      fetch.form = FORMS[kind / 2 / PURPOSES.length];
      fetch.purpose = PURPOSES[kind / 2 % PURPOSES.length];
      fetch.brokenOff = kind % 2 == 1;
      fetch.object = (int) read();
      fetch.slice = (int) read();
      fetch.sliceBytes = read();
      fetch.size = read();
      fetch.bytes = read();
      fetch.dueBytes = read();
      fetch.dueMicros = read();
      upstream.answer(fetch);
    }

    private long read() {
      long number = 0;
      for (int shift = 0; ; shift += 7) {
        byte next = bytes.getByte(at++);
        number |= (next & 0x7fL) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }

    @Override
    public Counts counts() {
      return served > track.firstMeasured ? track.last : track.trained;
    }
  }
}
