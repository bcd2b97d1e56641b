package org.cachesim.internal.trace.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceFilesTest {
  @TempDir Path directory;

  @BeforeEach
  void setUp() {
    Stream.of(
            "logs/a.log",
            "logs/a.log.2",
            "logs/a.log.10",
            "logs/.hidden",
            "logs/old/b.log",
            "odd[1].log")
        .forEach(name -> new Logs(directory).write(name, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "logs/a.log, a.log",
    "logs/a.log*, a.log a.log.2 a.log.10",
    "logs, a.log a.log.2 a.log.10 b.log",
    "logs/**/*.log, a.log b.log",
    "*/*/b.log, b.log",
    "'logs/a.log.{2,10}', a.log.2 a.log.10",
    "odd[1].log, odd[1].log"
  })
  void findsAFileAFolderOrAGlob(String trace, String names) {
    assertThat(TraceFiles.find(directory, trace))
        .map(file -> file.getFileName().toString())
        .containsExactly(names.split(" ", -1));
    assertThat(TraceFiles.find(Path.of("elsewhere"), directory + "/" + trace))
        .isEqualTo(TraceFiles.find(directory, trace));
  }

  @ParameterizedTest
  @CsvSource({
    "b.log, does not exist",
    "logs/*.gz, matches no file",
    "none/*, matches no file",
    "logs/[a, no valid glob"
  })
  void saysWhyNothingIsFound(String trace, String cause) {
    assertThatThrownBy(() -> TraceFiles.find(directory, trace))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(trace, cause);
  }
}
