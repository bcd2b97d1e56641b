package org.cachesim.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cachesim.internal.experiment.spark.Master;
import org.cachesim.internal.experiment.spark.Message;
import org.cachesim.internal.experiment.spark.TraceOrder;
import org.cachesim.internal.experiment.spark.Wire;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Hands an experiment's jobs to Spark, and passes each trace's result on once it is whole. */
final class Dispatch {
  private static final Pattern FAILED_TASK = Pattern.compile("Task (\\d+) in stage");
  private static final long POLL_MILLIS = 100;
  private static final long SETTLE_MILLIS = 1_500;
  private static final long PAUSE_MILLIS = 5_000;
  private static final long SILENCE_MILLIS = 30_000;

  private final JavaSparkContext spark;
  private final Master master;
  private final Shipping shipping;
  private final Wire wire;
  private int knownExecutors;

  Dispatch(JavaSparkContext spark, Master master, Shipping shipping, Wire wire) {
    this.spark = spark;
    this.master = master;
    this.shipping = shipping;
    this.wire = wire;
  }

  void run(List<TraceOrder> traces) throws InterruptedException {
    awaitExecutors();
    int slots = spark.defaultParallelism();
    List<Job> jobs = Job.split(traces, slots);
    say(
        false,
        Human.count(jobs.size(), "job")
            + " for "
            + Human.count(slots, "core")
            + " on "
            + Human.count(executors(), "executor"));
    Broadcast<Bench> bench = spark.broadcast(new Bench(shipping.manifest(traces), slots));
    BlockingQueue<Outcome> outcomes = new LinkedBlockingQueue<>();
    List<Object> partitions = IntStream.range(0, jobs.size()).<Object>mapToObj(i -> i).toList();
    SimpleFutureAction<BoxedUnit> action =
        spark
            .sc()
            .submitJob(
                spark.parallelize(jobs, jobs.size()).rdd(),
                new Task(bench),
                CollectionConverters.asScala(partitions).toList(),
                (Object partition, Outcome outcome) -> {
                  outcomes.add(outcome);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    collect(jobs, action, outcomes);
    bench.unpersist(false);
  }

  /** The split depends on the number of cores, so it waits until no more executors are joining. */
  private void awaitExecutors() throws InterruptedException {
    long changed = now();
    while (!master.isLocal() && (executors() == 0 || executors() != knownExecutors)) {
      if (spark.sc().isStopped()) {
        throw new BadInputException(
            "The Spark master "
                + master.url()
                + " has ended the application. Check that the cluster runs Spark "
                + spark.version()
                + ", and see the workers' logs.");
      }
      knownExecutors = executors();
      Thread.sleep(knownExecutors == 0 ? POLL_MILLIS : SETTLE_MILLIS);
      if (knownExecutors == 0 && now() - changed >= SILENCE_MILLIS) {
        changed = now();
        say(
            true,
            "waiting for an executor. Check that "
                + master.url()
                + " has workers with free cores and memory, and that they can connect to this machine.");
      }
    }
  }

  private void collect(
      List<Job> jobs, SimpleFutureAction<BoxedUnit> action, BlockingQueue<Outcome> outcomes)
      throws InterruptedException {
    Map<Integer, List<Outcome.Part>> unfinished = new HashMap<>();
    Set<Message.Line> said = new HashSet<>();
    long start = now();
    long lastLine = start;
    for (int done = 0; done < jobs.size(); ) {
      boolean ended = action.isCompleted();
      Outcome outcome = outcomes.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (outcome != null) {
        done++;
        outcome.lines().stream().filter(said::add).forEach(wire::send);
        accept(outcome, unfinished);
      } else if (ended) {
        throw aborted(jobs, action.value().get().failed().get());
      }
      if (done < jobs.size()
          && now() - lastLine >= (outcome == null ? SILENCE_MILLIS : PAUSE_MILLIS)) {
        lastLine = now();
        say(
            false,
            done
                + " of "
                + jobs.size()
                + " jobs done after "
                + (lastLine - start) / 1000
                + " s, on "
                + Human.count(executors(), "executor"));
      }
    }
  }

  private void accept(Outcome outcome, Map<Integer, List<Outcome.Part>> unfinished) {
    if (outcome.part() == null) {
      throw new BadInputException(String.valueOf(outcome.failure()));
    }
    Job job = outcome.job();
    List<Outcome.Part> parts =
        unfinished.computeIfAbsent(job.position(), trace -> new ArrayList<>());
    parts.add(outcome.part());
    if (parts.size() == job.shares()) {
      unfinished.remove(job.position());
      wire.send(new Message.Measured(Outcome.join(job.trace(), parts)));
    }
  }

  private BadInputException aborted(List<Job> jobs, Throwable cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    Matcher task = FAILED_TASK.matcher(reason);
    return new BadInputException(
        (task.find() ? jobs.get(Integer.parseInt(task.group(1))).describe() + ": " : "")
            + "Spark at "
            + master.url()
            + " gave up ("
            + Printable.of(reason)
            + "). See spark-driver.log and the executors' logs.",
        cause);
  }

  /** The driver has a block manager too, and is the one executor of a local master. */
  private int executors() {
    return master.isLocal()
        ? 1
        : spark.sc().isStopped() ? 0 : spark.sc().getExecutorMemoryStatus().size() - 1;
  }

  private void say(boolean warning, String text) {
    wire.send(new Message.Line(null, warning, "Spark: " + text));
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }

  /** Runs a partition's one job. */
  private static final class Task extends AbstractFunction1<Iterator<Job>, Outcome>
      implements Serializable {
    private static final long serialVersionUID = 1;

    private final Broadcast<Bench> bench;

    Task(Broadcast<Bench> bench) {
      this.bench = bench;
    }

    @Override
    public Outcome apply(Iterator<Job> partition) {
      return bench.value().run(partition.next());
    }
  }
}
