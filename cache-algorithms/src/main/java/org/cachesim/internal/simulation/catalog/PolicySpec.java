package org.cachesim.internal.simulation.catalog;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.AdmissionType;
import org.cachesim.internal.policy.EntryTier;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.policy.PrefetcherType;
import org.cachesim.internal.policy.TimerType;
import org.cachesim.internal.policy.batch.BatchCache;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.BatchDesign;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.replay.MemberDesign;
import org.cachesim.internal.simulation.server.ServerDesign;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.simulation.server.nginx.Nginx;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Field;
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

  /** The name of its policy or server, without options or add-ons. */
  public String baseName() {
    return base.type().name();
  }

  public boolean isServer() {
    return base.type() instanceof ServerType;
  }

  /**
   * The least that its size can be set to. Squid counts in megabytes, and varnishd refuses less
   * than one.
   */
  public long smallestCache() {
    if (!(base.type() instanceof ServerType server)) {
      return 1;
    }
    return server.config().zones().size()
        * (server.config().server().equals(Nginx.NAME) ? 4L << 10 : 1L << 20);
  }

  public boolean prefetches() {
    return addOns.stream().anyMatch(term -> term.type() instanceof PrefetcherType);
  }

  /** Whether it must know some of its requests before the first: to learn, or to look ahead. */
  public boolean studiesTheTrace() {
    return prefetches()
        || Stream.of(
                PolicyType.Trait.LEARNS,
                PolicyType.Trait.FOLLOWS_VISITS,
                PolicyType.Trait.LOOKS_AHEAD)
            .anyMatch(this::has);
  }

  /** Whether it is the built-in {@code lru} and nothing more. */
  public boolean isPlainLru() {
    return baseName().equals("lru") && !base.own() && addOns.isEmpty();
  }

  /** Whether {@code +ttl} replaces the lifetimes that the log has. */
  public boolean forcesLifetimes() {
    return addOns.stream().anyMatch(term -> term.type().equals(TimerType.TTL));
  }

  /** The mistake, if a sample of the objects would give it wrong results. */
  public Optional<String> objectionToSample() {
    if (isServer()) {
      return Optional.of(
          "policy "
              + name
              + " takes no sample, since a server's timers and limits do not scale with its size. Leave sample out, or use a policy such as lru.");
    }
    return prefetches() || has(PolicyType.Trait.FOLLOWS_VISITS)
        ? Optional.of(
            "policy "
                + name
                + " takes no sample, since it learns which page follows which, and a sample lacks most pages. Leave one out.")
        : Optional.empty();
  }

  /** Whether it looks ahead or ignores the size, so that no real cache could run it. */
  public boolean isIdeal() {
    return has(PolicyType.Trait.LOOKS_AHEAD) || has(PolicyType.Trait.UNBOUNDED);
  }

  public boolean has(PolicyType.Trait trait) {
    return base.type() instanceof PolicyType policy && policy.traits().contains(trait);
  }

  /**
   * The mistake, if the policy would not hear of a copy that leaves without being its victim.
   *
   * @param cause the experiment's setting under which copies leave so, if there is one
   */
  public Optional<String> deafness(Optional<String> cause) {
    Optional<String> any =
        addOns.stream().anyMatch(term -> term.type().equals(TimerType.IDLE))
            ? Optional.of("+idle")
            : cause;
    return any.filter(setting -> has(PolicyType.Trait.EVICTS_ONLY))
        .map(
            setting ->
                "policy "
                    + name
                    + " cannot run with "
                    + setting
                    + ", under which a copy can leave without being its victim. Have it handle Policy.onRemove, and have its provider's hearsRemovals() return true.");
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

  /** Trains or fetches all that it needs. The models are those of the demand's lookups. */
  public MemberDesign design(Demand demand, Models models, @Nullable Duration ttl) {
    return isServer() ? prepareServer(demand.requests(), models, ttl, null) : prepare(models, ttl);
  }

  /** The same for a cache that is not among others, where a policy's twin may stand in for it. */
  public Design designAlone(Demand demand, Models models, @Nullable Duration ttl) {
    Optional<BatchCache.Maker> twin =
        base.type() instanceof PolicyType policy
                && addOns.isEmpty()
                && ttl == null
                && BatchDesign.suits(demand)
                && BatchDesign.fits(demand, models.workspace().workers())
            ? policy.twin().of(base)
            : Optional.empty();
    return twin.isPresent()
        ? new BatchDesign(name, twin.get(), models.workspace().workers())
        : design(demand, models, ttl);
  }

  /** The same for a server, which is a parent if it is given its edges' units of fetching. */
  public ServerDesign prepareServer(
      Trace requests,
      Models models,
      @Nullable Duration ttl,
      @Nullable IntToLongFunction fetchUnits) {
    try {
      return ((ServerType) base.type())
          .prepare(name, base.given(), requests, models, ttl, fetchUnits);
    } catch (BadInputException e) {
      throw e.in("policy " + name);
    }
  }

  /** The same for a policy that is no server. */
  public CacheDesign prepare(Models models, @Nullable Duration ttl) {
    try {
      Function<Cache, Policy> policy =
          ((PolicyType) base.type()).preparation().prepare(base, models);
      PrefetcherType.Maker prefetcher = preparePrefetcher(models);
      boolean unbounded = has(PolicyType.Trait.UNBOUNDED);
      return new CacheDesign(
          name,
          unbounded,
          new Expiry(ttl, timer(TimerType.TTL, models), timer(TimerType.IDLE, models)),
          models.seed(),
          cache -> assemble(cache, policy.apply(cache), prefetcher));
    } catch (BadInputException e) {
      throw e.in("policy " + name);
    }
  }

  private @Nullable Duration timer(TimerType timer, Models models) {
    Optional<Term> addOn = addOns.stream().filter(term -> term.type().equals(timer)).findFirst();
    if (addOn.isPresent() && !models.trace().has(Field.TIME)) {
      throw new BadInputException(
          "+"
              + timer.name()
              + " needs the time of each request, and this trace has none. Leave it out.");
    }
    return addOn.map(term -> term.get(timer.length())).orElse(null);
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
    long room = policy instanceof EntryTier tier ? tier.tierBytes() : cache.capacity();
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
