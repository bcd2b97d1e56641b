package org.cachesim.internal.simulation.catalog;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.AdmissionType;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.policy.PrefetchTier;
import org.cachesim.internal.policy.PrefetcherType;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.jspecify.annotations.Nullable;

/** A checked policy name with no sweep left in it: a policy, its add-ons and all their options. */
public final class PolicySpec {
  private final String name;
  private final Term base;
  private final List<Term> addOns;

  PolicySpec(String name, List<Term> terms) {
    this.name = name;
    base = terms.get(0);
    addOns = terms.subList(1, terms.size());
  }

  /** As written, in lower case, with a sweep's one value. */
  public String name() {
    return name;
  }

  public PolicyType type() {
    return (PolicyType) base.type();
  }

  /** Whether the other has the same policy and add-ons, and agrees on every option given here. */
  public boolean covers(PolicySpec other) {
    return base.covers(other.base)
        && addOns.size() == other.addOns.size()
        && addOns.stream().allMatch(mine -> other.addOns.stream().anyMatch(mine::covers));
  }

  /** A number that rises whenever a release changes this policy's counts on such a trace. */
  public int revision(Trace trace) {
    return Stream.concat(Stream.of(base), addOns.stream())
        .filter(term -> !term.own())
        .mapToInt(term -> Revisions.of(term, trace))
        .max()
        .orElse(0);
  }

  /** Trains or fetches the models that the policy and its add-ons need. */
  public CacheDesign prepare(Models models, @Nullable Duration ttl) {
    try {
      Function<Cache, Policy> policy = type().preparation().prepare(base, models);
      PrefetcherType.Maker prefetcher = preparePrefetcher(models);
      boolean unbounded = type().traits().contains(PolicyType.Trait.UNBOUNDED);
      return new CacheDesign(
          name,
          unbounded,
          ttl,
          models.seed(),
          cache -> assemble(cache, policy.apply(cache), prefetcher));
    } catch (BadInputException e) {
      throw e.in("policy " + name);
    }
  }

  private PrefetcherType.@Nullable Maker preparePrefetcher(Models models) {
    for (Term addOn : addOns) {
      if (addOn.type() instanceof PrefetcherType prefetcher) {
        return prefetcher.preparation().prepare(addOn, models);
      }
    }
    return null;
  }

  private CacheDesign.Parts assemble(
      Cache cache, Policy policy, PrefetcherType.@Nullable Maker prefetcher) {
    long room = policy instanceof PrefetchTier tier ? tier.tierBytes() : cache.capacity();
    Policy guarded = policy;
    for (Term addOn : addOns) {
      if (addOn.type() instanceof AdmissionType admission) {
        guarded = admission.wrapper().wrap(guarded, cache, addOn);
      }
    }
    return new CacheDesign.Parts(
        guarded, prefetcher == null ? null : prefetcher.create(cache, room));
  }

  @Override
  public String toString() {
    return name;
  }
}
