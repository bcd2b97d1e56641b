package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.http.Demand;

/** The design of one cache, which may be among others. */
public interface MemberDesign extends Design {
  @Override
  Member start(Demand demand, long capacity);
}
