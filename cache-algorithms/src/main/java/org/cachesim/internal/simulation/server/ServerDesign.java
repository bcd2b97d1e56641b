package org.cachesim.internal.simulation.server;

import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.replay.HttpLoop;
import org.cachesim.internal.simulation.replay.Member;
import org.cachesim.internal.simulation.replay.MemberDesign;

/**
 * A server's model, ready for a cache of any size. Threads may share it.
 *
 * @param fetchUnits for each object, the size of the pieces to which it widens a range; 0 for all
 */
public record ServerDesign(String name, IntToLongFunction fetchUnits, LongFunction<HttpCache> maker)
    implements MemberDesign {
  @Override
  public Member start(Demand demand, long capacity) {
    return new HttpLoop(demand.requests(), maker.apply(capacity));
  }
}
