package org.cachesim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
