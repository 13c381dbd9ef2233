package dev.muster.cluster.internal;

import dev.muster.experiments.Runner;
import dev.muster.experiments.unstable.RunCodec;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * Hands out runs in waves of tasks, and takes each wave's results back before the next, so that the
 * driver's memory stays bounded and its journal current. Spark repeats the tasks of an executor
 * that dies, and a run gives the same result wherever it is repeated.
 */
final class SparkRunner implements Runner, AutoCloseable {
  private static final int TASKS_PER_CORE = 4;
  private static final int FIRST_RUNS_PER_TASK = 4;
  private static final long NANOS_PER_WAVE = 20_000_000_000L;
  private static final long BYTES_PER_WAVE = 32 << 20;

  private record Block(int firstRun, int lastRun) implements Serializable {}

  private @Nullable JavaSparkContext context;

  @Override
  public void runWhile(
      Campaign campaign, int firstRun, int lastRun, int threads, Predicate<List<RunResult>> sink) {
    if (context == null) {
      context = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Muster"));
    }
    Broadcast<Shipment> shipment = context.broadcast(Shipment.of(campaign));
    try {
      runInWaves(context, shipment, new Block(firstRun, lastRun), sink);
    } finally {
      shipment.unpersist();
    }
  }

  private static void runInWaves(
      JavaSparkContext spark,
      Broadcast<Shipment> shipment,
      Block all,
      Predicate<List<RunResult>> sink) {
    long runsPerTask = FIRST_RUNS_PER_TASK;
    long next = all.firstRun();
    while (next <= all.lastRun()) {
      List<Block> wave = new ArrayList<>();
      for (;
          next <= all.lastRun() && wave.size() < TASKS_PER_CORE * spark.defaultParallelism();
          next += runsPerTask) {
        wave.add(new Block((int) next, (int) Math.min(all.lastRun(), next + runsPerTask - 1)));
      }
      long start = System.nanoTime();
      long bytes = 0;
      for (byte[] run :
          spark
              .parallelize(wave, wave.size())
              .flatMap(block -> simulate(shipment.value(), block))
              .collect()) {
        bytes += run.length;
        if (!sink.test(RunCodec.decode(run))) {
          return;
        }
      }
      if (4 * (System.nanoTime() - start) < NANOS_PER_WAVE && 4 * bytes < BYTES_PER_WAVE) {
        runsPerTask *= 4;
      }
    }
  }

  private static Iterator<byte[]> simulate(Shipment shipment, Block block) {
    List<byte[]> runs = new ArrayList<>();
    shipment
        .campaign()
        .run(block.firstRun(), block.lastRun(), 1, results -> runs.add(RunCodec.encode(results)));
    return runs.iterator();
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
