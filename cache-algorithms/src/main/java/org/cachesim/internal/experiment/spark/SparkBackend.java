package org.cachesim.internal.experiment.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.run.Backend;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Journal;

/**
 * Measures on Spark, through a driver in a JVM of its own. The driver ends when its standard input
 * does, and so with this JVM, however that ends.
 */
public final class SparkBackend implements Backend {
  private static final int CONNECT_SECONDS = 40;
  private static final int GLANCE_SECONDS = 3;
  private static final Duration BUSY = Duration.ofMillis(200);
  private static final int STOP_SECONDS = 20;

  /** Results wait on the driver's side while reports are being written here. */
  private static final int MOST_WAITING = 16;

  private final Master master;
  private final Path log;
  private final Journal journal;
  private final DriverFolder folder;
  private final Process driver;
  private final Wire wire;
  private final BlockingQueue<Message> inbox = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Thread reader = new Thread(this::read, "cachesim-spark");

  private SparkBackend(Message.Start start, DriverJvm jvm, Journal journal) {
    this.journal = journal;
    master = start.master();
    log = jvm.log();
    folder = jvm.newFolder();
    driver = jvm.start(master, start.settings(), folder);
    wire = new Wire(driver.getInputStream(), driver.getOutputStream());
  }

  /** Starts a driver, and waits until the master has accepted it. */
  public static SparkBackend connect(Message.Start start, DriverJvm jvm, Journal journal) {
    journal.info(
        "Starting a Spark driver for "
            + start.master().url()
            + ". Its log: "
            + Printable.of(jvm.log().toString()));
    SparkBackend backend = new SparkBackend(start, jvm, journal);
    try {
      backend.greet(start);
      return backend;
    } catch (RuntimeException e) {
      backend.driver.destroyForcibly();
      backend.close();
      throw e;
    }
  }

  private void greet(Message.Start start) {
    reader.setDaemon(true);
    reader.start();
    wire.send(start);
    Message.Connected connected = (Message.Connected) awaitAnswer();
    journal.info(
        "Running on Spark "
            + connected.sparkVersion()
            + " at "
            + master.url()
            + ", as "
            + connected.application());
  }

  @Override
  public void measure(List<Plan> traces, Consumer<ExperimentResult> sink) {
    Map<String, Journal> journals = new HashMap<>();
    traces.forEach(plan -> journals.put(plan.name(), plan.journal(journal)));
    wire.send(new Message.Measure(traces.stream().map(TraceOrder::of).toList()));
    for (int left = traces.size(); left > 0; ) {
      Message message = poll(Long.MAX_VALUE).orElseThrow();
      if (message instanceof Message.Line line) {
        Journal own = journals.getOrDefault(line.trace(), journal);
        if (line.warning()) {
          own.warn(line.text());
        } else {
          own.info(line.text());
        }
      } else {
        sink.accept(((Message.Measured) message).result());
        left--;
      }
    }
  }

  /** On a loaded machine a driver that is still starting must not be taken for a silent master. */
  private Message awaitAnswer() {
    Optional<Message> answer = poll(master.isLocal() ? Long.MAX_VALUE : CONNECT_SECONDS);
    while (answer.isEmpty()) {
      Duration before = cpuTime();
      answer = poll(GLANCE_SECONDS);
      if (answer.isEmpty() && cpuTime().minus(before).compareTo(BUSY) < 0) {
        throw master.unreachable("its port is open, but no master answers");
      }
    }
    return answer.get();
  }

  private Duration cpuTime() {
    return driver.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  /** The next message, if one comes in time. A failure is thrown. */
  private Optional<Message> poll(long seconds) {
    try {
      Optional<Message> next = Optional.ofNullable(inbox.poll(seconds, TimeUnit.SECONDS));
      if (next.orElse(null) instanceof Message.Failed failed) {
        throw new BadInputException(failed.reason());
      }
      return next;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    }
  }

  private void read() {
    try {
      for (Optional<Message> next = wire.receive(); next.isPresent(); next = wire.receive()) {
        inbox.put(next.get());
      }
      inbox.put(
          new Message.Failed(
              "The Spark driver for "
                  + master.url()
                  + " ended early, with status "
                  + driver.waitFor()
                  + ". See "
                  + Printable.of(log.toString())
                  + "; if it ran out of memory, raise spark.driver.memory in sparkSettings. If it lacks a class, cachesim-spark is from another build than the plugin: run mvn -Pspark -DskipTests install."));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets the driver give the cluster back, and returns when it has ended. */
  @Override
  public void close() {
    reader.interrupt();
    try {
      driver.getOutputStream().close();
    } catch (IOException e) {
      // It has ended already.
    }
    // Unlike waitFor, this also waits in a thread that has been interrupted.
    driver.onExit().completeOnTimeout(driver, STOP_SECONDS, TimeUnit.SECONDS).join();
    driver.destroyForcibly().onExit().join();
    folder.delete();
  }
}
