package org.cachesim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.advice.Advisor;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The manual shows the code that the example project compiles and runs, and its links lead
 * somewhere.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  @ParameterizedTest
  @CsvSource({
    "own-policy.md, main/java/example/SmallLru.java",
    "java-api.md, test/java/example/SmallLruTest.java"
  })
  void aSnippetIsTheExamplesOwnCode(String page, String source) throws IOException {
    String code = Files.readString(ROOT.resolve("example-project/src/" + source));
    String body = code.substring(code.indexOf("\n\n", code.lastIndexOf("import ")) + 2);
    assertThat(Files.readString(ROOT.resolve("docs/" + page))).contains("```java\n" + body + "```");
  }

  @Test
  void theExamplesBadEditFailsAsItsReadmeShows(@TempDir Path directory) throws IOException {
    Path example = ROOT.resolve("example-project").toAbsolutePath();
    String readme = Files.readString(example.resolve("README.md"));
    Matcher edit = Pattern.compile("```diff\\n-(.*)\\n\\+(.*)").matcher(readme);
    assertThat(edit.find()).isTrue();
    Runs runs = new Runs(directory);
    runs.write(
        "nginx.conf",
        Files.readString(example.resolve("nginx/nginx.conf"))
            .replace(edit.group(1), edit.group(2)));
    runs.write(
        "src/cachesim/baseline/nginx.json",
        Files.readString(example.resolve("src/cachesim/baseline/nginx.json")));

    Evaluation evaluation =
        runs.evaluate(
            Declaration.named("nginx")
                .with(Element.TRACE, example.resolve("nginx/access.log.gz").toString())
                .with(Element.SERVER_CONFIG, "nginx.conf")
                .with(
                    List.of(
                        new Declaration.Threshold(
                            null, null, "hitRatio", null, null, null, null, "0.01"))));

    assertThat(readme)
        .contains("[ERROR] nginx: " + evaluation.violations().get(0).message() + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"advise", "simulate"})
  void theReadmeShowsWhatItsCommandsPrint(String goal, @TempDir Path directory) throws IOException {
    Matcher shown =
        Pattern.compile("(?s):" + goal + " ([^\\n]*)\\n```\\n\\n```text\\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("README.md")));
    assertThat(shown.find()).isTrue();
    Declaration experiment = Declaration.named(goal);
    for (String setting : shown.group(1).replace("-Dcachesim.", "").split(" ", -1)) {
      experiment =
          experiment.with(Element.named(setting.split("=", 2)[0]), setting.split("=", 2)[1]);
    }
    List<String> console = new CopyOnWriteArrayList<>();
    Runner runner =
        new Runner(
            ROOT.toAbsolutePath(),
            directory,
            getClass().getClassLoader(),
            Workers.onAllCores(),
            Journal.of(console::add, console::add));

    if (goal.equals("advise")) {
      Advisor.advise(runner, experiment);
    } else {
      runner.evaluate(runner.plan(List.of(experiment)).get(0));
    }

    assertThat(console).containsSubsequence(shown.group(2).lines().toList());
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages =
        new ArrayList<>(
            List.of(ROOT.resolve("README.md"), ROOT.resolve("example-project/README.md")));
    try (Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
      manual.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    return pages;
  }

  @Test
  void onlyThePageOnTestsNamesTheFolderThatUsersLack() throws IOException {
    List<Path> pages = pages();
    pages.add(ROOT.resolve("docs/papers/pom.xml"));
    pages.remove(ROOT.resolve("docs/architecture.md"));
    for (Path page : pages) {
      assertThat(Files.readAllLines(page))
          .as("%s", page)
          .noneMatch(line -> line.contains("../shared"));
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      Matcher link = Pattern.compile("\\]\\(([^):#]+)[#)]").matcher(Files.readString(page));
      while (link.find()) {
        assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
      }
    }
  }
}
