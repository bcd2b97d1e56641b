package org.cachesim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the public types and the policies' names to those of commit 481c5da, which the two files
 * list. Never renew them. The plugin's project {@code first-release} does the same for stored
 * files.
 */
class FirstReleaseTest {
  private static final Path LISTS = Path.of("src/test/resources/org/cachesim/first-release");

  /** What {@code javap} printed for each type. */
  static Stream<List<String>> types() throws IOException {
    return Stream.of(Files.readString(LISTS.resolve("api.txt")).split("(?<=}\n)", 0))
        .map(type -> type.lines().toList());
  }

  @ParameterizedTest
  @MethodSource("types")
  void aPublicTypeKeepsEveryMemberAndAsksForNoNewOne(List<String> then) {
    String name = then.get(0).replaceFirst(".*? (org\\.cachesim[\\w.$]+).*", "$1");
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-protected", "-constants", "-cp", "target/classes", name);
    List<String> now = printed.toString().lines().toList();

    assertThat(now).containsAll(then);
    // Users implement these interfaces, if only in their tests: a new method needs a default.
    assertThat(now).filteredOn(member -> member.contains(" abstract ")).isSubsetOf(then);
    assertThat(constants(now)).startsWith(constants(then));
  }

  /** In order, since users' arrays may be indexed by ordinal. */
  private static String constants(List<String> members) {
    return String.join("", members.stream().filter(m -> m.contains(" static final ")).toList());
  }

  @Test
  void everyPolicyKeepsItsNameOptionsAndDefaults() throws IOException {
    Catalog catalog = Catalog.builtIn();
    assertThat(Files.readAllLines(LISTS.resolve("policies.txt")))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String spelt = line.startsWith("+") ? "lru" + line : line;
              PolicySpec bare = catalog.parse(spelt.replaceFirst(":.*", "")).get(0);
              assertThat(catalog.parse(spelt).get(0).covers(bare)).as(line).isTrue();
            });
  }
}
