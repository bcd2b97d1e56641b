package org.cachesim.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.support.error.BadInputException;
import org.codehaus.plexus.component.configurator.expression.DefaultExpressionEvaluator;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PomReaderTest {
  private final List<String> warnings = new ArrayList<>();

  private List<Declaration> read(String experiment) throws Exception {
    String xml =
        "<experiments><experiment><name>a</name>" + experiment + "</experiment></experiments>";
    return new PomReader(new DefaultExpressionEvaluator(), warnings::add)
        .experiments(new XmlPlexusConfiguration(Xpp3DomBuilder.build(new StringReader(xml))));
  }

  @ParameterizedTest
  @EnumSource(Element.class)
  void readsEveryElement(Element element) throws Exception {
    assertThat(read("<" + element.key() + ">x</" + element.key() + ">"))
        .containsExactly(Declaration.named("a").with(element, "x"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <polices>lru</polices>                                  | experiment a: | 'policies'?
          <trace><file>a</file></trace>                           | experiment a: | <trace> takes text
          <policies><policy><name>lru</name></policy></policies>  | experiment a: | <policy> takes text
          <thresholds>0.4</thresholds>                            | experiment a: | <thresholds> holds text
          <thresholds><minimum>0.4</minimum></thresholds>         | threshold 1:  | <minimum> holds text
          <thresholds><t><minimun>0.4</minimun></t></thresholds>  | threshold 1:  | 'minimum'?
          """)
  void refusesWhatItWouldHaveToPassOver(String xml, String place, String cause) {
    assertThatThrownBy(() -> read(xml))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(place, cause);
  }
}
