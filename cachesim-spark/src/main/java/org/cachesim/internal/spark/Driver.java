package org.cachesim.internal.spark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.cachesim.internal.experiment.spark.DriverFolder;
import org.cachesim.internal.experiment.spark.Message;
import org.cachesim.internal.experiment.spark.Wire;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;

/** The driver's JVM. It takes orders on standard input, and ends when that does. */
public final class Driver {
  private static final int STOP_SECONDS = 10;

  private Driver() {}

  /** The one argument is the driver's temporary folder. */
  @SuppressWarnings("try") // The lock only has to be held.
  public static void main(String[] args) throws IOException, InterruptedException {
    try (FileChannel lock = new DriverFolder(Path.of(args[0])).hold()) {
      takeOrders();
    }
  }

  private static void takeOrders() throws InterruptedException {
    Wire wire = new Wire(System.in, new FileOutputStream(FileDescriptor.out));
    System.setOut(System.err);
    BlockingQueue<Message> orders = new LinkedBlockingQueue<>();
    new Thread(() -> listen(wire, orders), "cachesim-orders").start();
    if (!(orders.take() instanceof Message.Start start)) {
      wire.send(
          new Message.Failed(
              "The plugin and cachesim-spark do not match. Install both from the same sources."));
      return;
    }
    try {
      serve(start, wire, orders);
    } catch (BadInputException e) {
      wire.send(new Message.Failed(String.valueOf(e.getMessage())));
    } catch (Exception | Error e) { // Scala throws checked exceptions without declaring them.
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
      wire.send(
          new Message.Failed(
              "Spark failed at "
                  + start.master().url()
                  + ": "
                  + Printable.of(e.toString())
                  + ". Check sparkSettings, and see spark-driver.log."));
    }
  }

  private static void serve(Message.Start start, Wire wire, BlockingQueue<Message> orders)
      throws InterruptedException {
    JavaSparkContext spark = new JavaSparkContext(settings(start));
    if (spark.sc().isStopped()) {
      throw new IllegalStateException("the master did not accept the application");
    }
    spark.sc().addSparkListener(new Losses(wire));
    Shipping shipping = new Shipping(spark, start.ownClasses());
    wire.send(new Message.Connected(spark.version(), spark.sc().applicationId()));
    Dispatch dispatch = new Dispatch(spark, start.master(), shipping, wire);
    while (orders.take() instanceof Message.Measure measure) {
      dispatch.run(measure.traces());
    }
  }

  private static SparkConf settings(Message.Start start) {
    SparkConf conf =
        new SparkConf()
            .setAppName("cachesim")
            .set("spark.ui.enabled", "false")
            // Results are passed on as they come, so their sum is no load on the driver.
            .set("spark.driver.maxResultSize", "0");
    start.settings().forEach(conf::set);
    return conf.setMaster(start.master().url())
        .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
  }

  private static void listen(Wire wire, BlockingQueue<Message> orders) {
    for (Optional<Message> order = wire.receive(); order.isPresent(); order = wire.receive()) {
      orders.add(order.get());
    }
    // Spark's shutdown hook gives the cluster back, but may wait for long on a dead master.
    new Thread(() -> System.exit(0)).start();
    try {
      TimeUnit.SECONDS.sleep(STOP_SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(1);
  }

  private static final class Losses extends SparkListener {
    private final Wire wire;

    Losses(Wire wire) {
      this.wire = wire;
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
      String reason = Printable.of(String.valueOf(event.reason()));
      wire.send(
          new Message.Line(
              null,
              true,
              "Spark lost executor "
                  + event.executorId()
                  + ", and runs its jobs again: "
                  + reason));
    }
  }
}
