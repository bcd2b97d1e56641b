package org.cachesim.internal.simulation.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Planner;
import org.cachesim.internal.policy.ForwardingPolicy;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.Request;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnProvidersTest {
  @TempDir Path directory;

  /** FIFO under the name of a built-in policy. */
  public static class Impostor implements PolicyProvider {
    @Override
    public String name() {
      return "lru";
    }

    @Override
    public Policy create(Cache cache, Options options) {
      return Simulation.of(TraceBuilder.of("a")).design("fifo").assembly().apply(cache).policy();
    }
  }

  public static class Twin extends Impostor {}

  public static class Loud extends Impostor {
    @Override
    public String name() {
      return "My Policy";
    }
  }

  public static class Namesake extends Impostor {
    @Override
    public String name() {
      return "w-tinylfu";
    }
  }

  /** It names an object that there is not. */
  public static class Clumsy extends Impostor {
    @Override
    public String name() {
      return "clumsy";
    }

    @Override
    public Policy create(Cache cache, Options options) {
      return new ForwardingPolicy(super.create(cache, options)) {
        @Override
        public int victim(Request request) {
          return 99;
        }
      };
    }
  }

  public static class Listener extends Impostor {
    @Override
    public String name() {
      return "listener";
    }

    @Override
    public boolean hearsRemovals() {
      return true;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http, largest, '', filter=http",
    "all, refetch, '', sizeChange=refetch",
    "all, largest, +idle, +idle"
  })
  void aPolicyThatDoesNotHearRemovalsIsRefusedWhereTheyCanHappen(
      String filter, String sizeChange, String addOn, String cause) throws IOException {
    Planner planner = new Planner(directory, load("Impostor", "Listener"));
    Declaration experiment =
        new Exchanges(directory).declare("0 a", "filter", filter, "sizeChange", sizeChange);

    assertThatThrownBy(
            () -> planner.plan(List.of(experiment.with(Element.POLICIES, "lru" + addOn))))
        .hasMessageContaining("policy lru" + addOn + " cannot run with " + cause);
    assertThat(planner.plan(List.of(experiment.with(Element.POLICIES, "listener" + addOn))))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          clumsy | none            | cacheable | policy clumsy failed at request 1 of the edge 'B' in a cache of 1 B. It named 99
          fifo   | clumsy@2B       | cacheable | failed at request 2 in a cache of 1 B. It has the parent clumsy, which named 99
          fifo   | clumsy@2B       | http      | parent: policy clumsy cannot run with filter=http
          """)
  void amongSeveralCachesTheFaultyOneIsNamed(
      String edges, String parent, String filter, String message) throws IOException {
    Runs runs = new Runs(directory);
    Planner planner = new Planner(directory, load("Clumsy"));
    Declaration experiment =
        Runs.on(runs.write("a.csv", "url,size,edge\na,1,A\nb,1,B\nc,1,B\n"))
            .with(Element.EDGES, "logged")
            .with(Element.FILTER, filter)
            .with(Element.POLICIES, edges)
            .with(Element.CACHE_SIZES, "1B")
            .with(Element.PARENT, parent);
    assertThatThrownBy(() -> runs.runner().evaluate(planner.plan(List.of(experiment)).get(0)))
        .hasMessageContaining(message);
  }

  private Catalog load(String... classes) throws IOException {
    new Runs(directory)
        .write(
            "META-INF/services/" + PolicyProvider.class.getName(),
            Stream.of(classes)
                .map(name -> getClass().getName() + "$" + name + "\n")
                .collect(Collectors.joining()));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      return Catalog.with(loader);
    }
  }

  @Test
  void aUsersPolicyWinsOverABuiltInOneOfItsName() throws IOException {
    Catalog catalog = load("Impostor");
    Simulation simulation = Simulation.of(TraceBuilder.of("a b a c a"));
    assertThat(catalog.replaced()).containsExactly("lru");
    assertThat(
            simulation
                .counts(catalog.parse("lru").get(0).prepare(simulation.models(), null), 2)
                .hits())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Impostor Twin, are named 'lru'",
    "Loud, cannot name a policy",
    "Missing, META-INF/services"
  })
  void aFaultyProviderGetsAClearError(String classes, String message) {
    assertThatThrownBy(() -> load(classes.split(" ", -1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aChangeToOurPolicyIsNoChangeToAUsersOfItsName() throws IOException {
    assertThat(load("Namesake").parse("w-tinylfu").get(0).revision(TraceBuilder.of("a"))).isZero();
  }
}
