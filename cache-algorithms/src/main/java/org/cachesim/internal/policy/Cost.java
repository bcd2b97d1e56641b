package org.cachesim.internal.policy;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.trace.Field;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Request;

/** What a miss costs: the C of the Greedy-Dual keys. */
public enum Cost {
  /** The same for every object, which favours the hit ratio. */
  ONE,
  /** The TCP packets that it takes. */
  PACKETS,
  /** Its fetch time. */
  LATENCY,
  /** Its bytes, which favours the byte hit ratio. */
  SIZE;

  public static final Option<Cost> OPTION = OptionKinds.choice("cost", ONE, "what a miss costs");

  /** The cost that the options choose, if the trace has what it needs. */
  public static Cost chosen(Options options, Models models) {
    Cost cost = options.get(OPTION);
    if (cost == LATENCY && !models.trace().has(Field.DURATION)) {
      throw new BadInputException(
          "cost=latency needs each request's duration, and this log has none. Have the server log it, or choose another cost.");
    }
    return cost;
  }

  public double of(Request request) {
    return switch (this) {
      case ONE -> 1;
      case PACKETS -> 2 + request.size() / 536.0;
      case LATENCY -> request.fetchMillis();
      case SIZE -> (double) request.size();
    };
  }
}
