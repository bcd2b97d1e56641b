package org.cachesim.internal.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.PolicyProvider;
import org.cachesim.spi.Request;

/** A user's FIFO, which can be told to fail or to stall, so that a test can act during a run. */
public final class TrialPolicy implements PolicyProvider {
  /** Names a folder. A stalling cell leaves its process's id there, and waits for a file "go". */
  static final String GATE = "trial.gate";

  private static final Option<String> MODE =
      Option.of("mode", "run", text -> text, "run, fail or stall");

  @Override
  public String name() {
    return "trial";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MODE);
  }

  @Override
  public Policy create(Cache cache, Options options) {
    if (options.get(MODE).equals("fail")) {
      throw new IllegalStateException("told to fail");
    }
    if (options.get(MODE).equals("stall") && System.getProperty(GATE) != null) {
      stall(Path.of(System.getProperty(GATE)));
    }
    return new Fifo(new ArrayDeque<>());
  }

  private static void stall(Path gate) {
    try {
      Files.writeString(gate.resolve(Long.toString(ProcessHandle.current().pid())), "");
      while (Files.isDirectory(gate) && !Files.exists(gate.resolve("go"))) {
        Thread.sleep(50);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private record Fifo(Deque<Integer> queue) implements Policy {
    @Override
    public void onHit(Request request) {}

    @Override
    public int victim(Request request) {
      return queue.getFirst();
    }

    @Override
    public void onEvict(int object) {
      queue.remove(object);
    }

    @Override
    public void onInsert(Request request) {
      queue.addLast(request.object());
    }
  }
}
