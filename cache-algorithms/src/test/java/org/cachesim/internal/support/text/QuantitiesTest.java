package org.cachesim.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.cachesim.internal.support.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource({
    "100, 100",
    "1KB, 1024",
    "512m, 536870912",
    "64 MiB, 67108864",
    "1.5GB, 1610612736",
    "2tb, 2199023255552",
    "7B, 7"
  })
  void sizesArePowersOf1024(String text, long bytes) {
    assertThat(Quantities.bytes(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0",
        "-1MB",
        "0.01",
        "1.5",
        "12XB",
        "MB",
        "1,5GB",
        "99999999999TB",
        "1e999",
        "NaN"
      })
  void badSizesAreRefused(String text) {
    assertThatThrownBy(() -> Quantities.bytes(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is not a size");
  }

  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "90s, PT90S", "15m, PT15M", "1.5h, PT90M", "1d, PT24H"})
  void durationsHaveUnits(String text, Duration duration) {
    assertThat(Quantities.duration(text)).isEqualTo(duration);
  }

  @ParameterizedTest
  @ValueSource(strings = {"15", "0s", "-1h", "1y", "1e30d"})
  void badDurationsAreRefused(String text) {
    assertThatThrownBy(() -> Quantities.duration(text)).hasMessageContaining("is not a duration");
  }

  @Test
  void aShareIsPlainOrPercentButNotABare80() {
    assertThat(Quantities.share("80%")).isEqualByComparingTo(Quantities.share("0.8"));
    assertThatThrownBy(() -> Quantities.share("80")).hasMessageContaining("80%");
  }

  @ParameterizedTest
  @CsvSource({
    "512, 512 B",
    "1024, 1 KB",
    "113181, 111 KB",
    "1131814, 1.08 MB",
    "68719476736, 64 GB"
  })
  void sizesAreShownToThreeDigits(long bytes, String text) {
    assertThat(Human.bytes(bytes)).isEqualTo(text);
  }

  @Test
  void otherPeoplesTextCannotMoveTheCursorOrStartALine() {
    assertThat(Printable.of("a\033[2Jb\n" + (char) 0x202e + "é"))
        .isEqualTo("a\\x1b[2Jb\\x0a\\u202eé");
  }
}
