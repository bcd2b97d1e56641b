package org.cachesim.internal.simulation.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.policy.TimerType;
import org.cachesim.internal.policy.admission.AdmissionAddOns;
import org.cachesim.internal.policy.classic.ClassicPolicies;
import org.cachesim.internal.policy.horizon.HorizonPolicies;
import org.cachesim.internal.policy.ideal.IdealPolicies;
import org.cachesim.internal.policy.learned.LearnedPolicies;
import org.cachesim.internal.policy.modern.ModernPolicies;
import org.cachesim.internal.policy.predictive.PredictivePolicies;
import org.cachesim.internal.policy.prefetch.Prefetchers;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.spi.Option;
import org.cachesim.spi.Provider;

/**
 * Every policy and add-on that a name can stand for: ours, and those that a class loader offers.
 */
public final class Catalog {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._-]*");

  /** Policies or add-ons that are listed together. */
  public record Family(String title, List<? extends Provider> members) {}

  private final List<Provider> own;
  private final List<Family> families;
  private final Map<String, Provider> policies = new LinkedHashMap<>();
  private final Map<String, Provider> addOns = new LinkedHashMap<>();

  private final List<String> replaced = new ArrayList<>();

  private Catalog(List<Provider> own, List<ServerType> configured) {
    this.own = own;
    families =
        Stream.concat(
                builtInFamilies().stream(),
                Stream.of(new Family("Configured", configured), new Family("Your own", own)))
            .filter(family -> !family.members().isEmpty())
            .toList();
    for (Family family : families) {
      for (Provider member : family.members()) {
        if (member instanceof PolicyType policy) {
          register(policies, policy.name(), policy);
          policy.aliases().forEach(alias -> register(policies, alias, policy));
        } else {
          register(member instanceof ServerType ? policies : addOns, member.name(), member);
        }
      }
    }
  }

  public static Catalog builtIn() {
    return new Catalog(List.of(), List.of());
  }

  /** Ours, and the providers that {@link ServiceLoader} finds through this class loader. */
  public static Catalog with(ClassLoader loader) {
    return new Catalog(OwnProviders.load(loader), List.of());
  }

  /** The same with the policy {@code current}. */
  public Catalog with(ServerConfig config) {
    return new Catalog(own, List.of(Servers.current(config)));
  }

  private static List<Family> builtInFamilies() {
    Stream<Family> servers =
        Servers.types().stream()
            .map(
                server ->
                    new Family(
                        "A real server; with its serverConfig it is named current",
                        List.of(server)));
    return Stream.concat(
            servers,
            Stream.of(
                new Family("Classic", ClassicPolicies.types()),
                new Family("Modern", ModernPolicies.types()),
                new Family("Learned: the wait for the next request", HorizonPolicies.types()),
                new Family("Learned: a classifier with a classic policy", LearnedPolicies.types()),
                new Family("Guided by users' visits", PredictivePolicies.types()),
                new Family("Ideal: no real cache can run these", IdealPolicies.types()),
                new Family("Admission add-ons", AdmissionAddOns.types()),
                new Family("Lifetime add-ons", List.of(TimerType.TTL, TimerType.IDLE)),
                new Family("Prefetching add-ons", Prefetchers.types())))
        .toList();
  }

  private <T extends Provider> void register(Map<String, T> known, String name, T provider) {
    Stream.concat(Stream.of(name), provider.options().stream().map(Option::key))
        .filter(word -> !NAME.matcher(word).matches())
        .forEach(
            word -> {
              throw new BadInputException(
                  Printable.quote(word)
                      + " cannot name a policy, add-on or option. Use lower-case letters, digits, '-', '_' and '.'.");
            });
    T earlier = known.put(name, provider);
    if (earlier != null) {
      if (own.contains(earlier) || !own.contains(provider)) {
        throw new BadInputException(
            "Two policies or add-ons are named '" + name + "'. Have one's name() return another.");
      }
      replaced.add(name);
    }
  }

  /**
   * The built-in names that a user's class has taken over. The user's wins, so that a project keeps
   * its meaning when a later release adds a policy of the same name.
   */
  public List<String> replaced() {
    return List.copyOf(replaced);
  }

  public List<Family> families() {
    return families;
  }

  /** Every policy but the servers' models, once. */
  public List<PolicyType> policies() {
    return policies.values().stream()
        .filter(PolicyType.class::isInstance)
        .map(PolicyType.class::cast)
        .distinct()
        .toList();
  }

  /** Every {@link AdmissionType}, {@link TimerType} and {@link PrefetcherType}. */
  public List<Provider> addOns() {
    return List.copyOf(addOns.values());
  }

  /** The policies that a name stands for: one, or one for each value of a sweep. */
  public List<PolicySpec> parse(String name) {
    return new PolicyGrammar(policies, addOns, own).parse(name);
  }
}
