package org.cachesim.internal.simulation.server;

import java.util.List;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.server.text.Edit;

/**
 * A change that may be worth trying.
 *
 * @param setting tweaks with the same one exclude each other, and are listed from the mildest
 * @param sentence what to do, with no full stop
 * @param edits none if it is no change to a config
 * @param trap the known mistake that it mends, if it makes any difference; or empty
 * @param risk how it can serve wrong or stale content; empty unless that is its price
 */
public record Tweak(
    String setting, Price price, String sentence, List<Edit> edits, String trap, String risk) {
  /** What a change costs. */
  public enum Price {
    FREE,
    ROOM,
    RISK
  }

  /** How many times as long a lifetime is tried. */
  public static final int LONGER = 10;

  /** The risk of any longer lifetime. */
  public static final String STALE = "A changed object is served stale for longer.";

  public static Tweak free(String setting, String sentence, List<Edit> edits) {
    return new Tweak(setting, Price.FREE, sentence, edits, "", "");
  }

  public static Tweak room(String setting, String sentence, List<Edit> edits) {
    return new Tweak(setting, Price.ROOM, sentence, edits, "", "");
  }

  public static Tweak risky(String setting, String sentence, List<Edit> edits, String risk) {
    return new Tweak(setting, Price.RISK, sentence, edits, "", risk);
  }

  /** The same, where it makes a cache hold more. That needs room if nothing limits the cache. */
  public Tweak holdingMore(ServerConfig config) {
    return config.bytes() == Design.UNLIMITED ? room(setting, sentence, edits) : this;
  }

  public Tweak mending(String mistake) {
    return new Tweak(setting, price, sentence, edits, mistake, risk);
  }
}
