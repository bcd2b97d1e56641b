package org.cachesim.internal.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.cachesim.internal.model.classifier.comparison.ContestSettings;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.support.error.Mistakes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** No build runs docs/papers/pom.xml, so this checks that what it declares is still valid. */
class PapersPomTest {
  private static final String LOG = "access.log";

  @TempDir Path folder;
  private Node pom;

  @BeforeEach
  void readThePom() throws Exception {
    pom = parse(Path.of("..", "docs", "papers", "pom.xml"));
    List<Node> properties = new ArrayList<>(select(pom, "/project/properties/*"));
    Collections.reverse(properties); // Each uses only earlier ones.
    for (Node policies : select(pom, "//policies")) {
      for (Node property : properties) {
        policies.setTextContent(
            policies
                .getTextContent()
                .replace("${" + property.getNodeName() + "}", property.getTextContent()));
      }
    }
    Files.createFile(folder.resolve(LOG));
  }

  @Test
  void itsExperimentsCanBePlanned() throws Exception {
    List<Declaration> declarations =
        select(pom, "//experiment").stream()
            .map(PapersPomTest::settings)
            .map(settings -> declare(settings.remove("name"), settings))
            .toList();

    assertThat(plan(declarations))
        .extracting(Plan::name)
        .containsExactly("greedy-dual", "cluster", "plsa", "markov", "traffic");
  }

  @Test
  void itsClassifierStudiesCanBePlanned() throws Exception {
    List<Node> contests = select(pom, "//execution[goals/goal='classify']/configuration");

    assertThat(contests).hasSize(2);
    for (Node contest : contests) {
      Map<String, String> settings = settings(contest);
      Mistakes mistakes = new Mistakes();
      ContestSettings.parse(settings, mistakes);
      mistakes.throwIfAny();
      settings
          .keySet()
          .removeAll(
              List.of(
                  "classifiers", "scale", "split", "criterion", "grid", "rows", "outputDirectory"));
      assertThat(plan(List.of(declare("classify", settings)))).hasSize(1);
    }
  }

  @Test
  void itUsesThisVersionOfThePlugin() throws Exception {
    Node ours = select(parse(Path.of("..", "pom.xml")), "/project/version").get(0);

    assertThat(select(pom, "//plugin/version"))
        .extracting(Node::getTextContent)
        .containsExactly(ours.getTextContent());
  }

  private List<Plan> plan(List<Declaration> declarations) {
    return new Planner(folder, Catalog.builtIn()).plan(declarations);
  }

  private static Declaration declare(String name, Map<String, String> settings) {
    Declaration declaration = Declaration.named(name).with(Element.TRACE, LOG);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      Element element = Element.named(setting.getKey());
      declaration = declaration.with(element, setting.getValue());
    }
    return declaration;
  }

  private static Map<String, String> settings(Node parent) {
    Map<String, String> settings = new HashMap<>();
    list(parent.getChildNodes()).stream()
        .filter(child -> child.getNodeType() == Node.ELEMENT_NODE)
        .forEach(child -> settings.put(child.getNodeName(), child.getTextContent()));
    return settings;
  }

  private static Node parse(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static List<Node> select(Node root, String path) throws XPathExpressionException {
    return list(
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, root, XPathConstants.NODESET));
  }

  private static List<Node> list(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }
}
