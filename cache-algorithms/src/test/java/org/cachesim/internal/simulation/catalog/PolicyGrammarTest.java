package org.cachesim.internal.simulation.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.spi.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyGrammarTest {
  private final Catalog catalog = Catalog.builtIn();

  @Test
  void namesAreKeptAsWrittenInLowerCase() {
    assertThat(catalog.parse(" GDSF:Cost=Packets\n"))
        .extracting(PolicySpec::name)
        .containsExactly("gdsf:cost=packets");
  }

  @Test
  void aSweepGivesOnePolicyForEachValue() {
    assertThat(catalog.parse("gds:cost=one/size"))
        .extracting(PolicySpec::name)
        .containsExactly("gds:cost=one", "gds:cost=size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      gdfs                    | Did you mean 'gdsf'?
      gdsf:cots=one           | Did you mean 'cost'?
      gdsf:cost=pakets        | Did you mean 'packets'?
      gdsf:cost               | has no value
      gdsf:cost=one/          | has no value
      gdsf:cost=one:cost=size | given twice
      lru:cost=one            | takes no options
      lru+nonesuch            | unknown add-on 'nonesuch'
      lru+                    | unknown add-on ''
      :cost=one               | unknown policy ''
      lru gdsf                | no spaces
      """)
  void aMistakeIsNamed(String name, String message) {
    assertThatThrownBy(() -> catalog.parse(name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anyRefusalByAnOptionsOwnParserIsBadInput() {
    Option<Duration> age = Option.of("age", "pt1s", Duration::parse, "");
    PolicyType own =
        PolicyType.of("own", "", List.of(age), catalog.policies().get(0).preparation());
    assertThatThrownBy(
            () -> new PolicyGrammar(Map.of("own", own), Map.of(), List.of()).parse("own:age=x"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("policy 'own:age=x': option age");
  }

  @Test
  void aHugeSweepIsRefusedBeforeItIsExpanded() {
    assertThatThrownBy(() -> catalog.parse("gdsf" + ":cost=a/b/c/d".repeat(40)))
        .hasMessageContaining("10,000 cells");
  }

  @ParameterizedTest
  @CsvSource({
    "gdsf, gdsf:cost=size, true",
    "gdsf:cost=one, gdsf, true",
    "gdsf:cost=size, gdsf, false",
    "gds, gdsf, false"
  })
  void aNameCoversTheOptionsThatItLeavesOpen(String pattern, String policy, boolean covered) {
    assertThat(catalog.parse(pattern).get(0).covers(catalog.parse(policy).get(0)))
        .isEqualTo(covered);
  }
}
