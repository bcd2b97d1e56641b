package org.cachesim.internal.experiment.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.cachesim.internal.support.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "local",
        " local[2] ",
        "local[*]",
        "spark://127.0.0.1:7077,127.0.0.1:7078",
        "spark://[::1]:7077"
      })
  void theseStayOnThisMachine(String url) {
    assertThat(Master.parse(url).isLoopback()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yarn",
        "local[0]",
        "local[]",
        "127.0.0.1:7077",
        "spark://127.0.0.1",
        "spark://127.0.0.1:70777",
        "spark://"
      })
  void theseAreNoMasters(String url) {
    assertThatThrownBy(() -> Master.parse(url))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'" + url + "' is not a master");
  }

  @Test
  void aClosedPortIsNamedUnlessAStandbyListens() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    try (ServerSocket standby = new ServerSocket(0, 1, loopback)) {
      String url;
      try (ServerSocket closed = new ServerSocket(0, 1, loopback)) {
        url = "spark://127.0.0.1:" + closed.getLocalPort();
      }
      assertThatThrownBy(Master.parse(url)::checkReachable)
          .hasMessageStartingWith("Cannot reach the Spark master " + url);
      assertThatCode(Master.parse(url + ",127.0.0.1:" + standby.getLocalPort())::checkReachable)
          .doesNotThrowAnyException();
    }
  }
}
