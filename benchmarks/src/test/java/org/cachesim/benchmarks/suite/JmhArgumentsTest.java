package org.cachesim.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JmhArgumentsTest {
  @Test
  void defaultsToEveryPolicyOnTheClassPath() {
    assertThat(JmhArguments.complete(List.of("Decision")))
        .anySatisfy(
            argument ->
                assertThat(argument)
                    .startsWith("policy=lru,")
                    .contains(",horizon,")
                    .endsWith(",wasteful"));
  }

  @Test
  void keepsWhatTheUserChose() {
    assertThat(JmhArguments.complete(List.of("-p", "policy=fifo", "-foe", "false")))
        .containsOnlyOnce("-foe")
        .filteredOn(argument -> argument.startsWith("policy="))
        .containsExactly("policy=fifo");
  }
}
