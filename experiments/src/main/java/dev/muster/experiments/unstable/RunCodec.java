package dev.muster.experiments.unstable;

import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The results of one run of every strategy as bytes, with nothing rounded. */
public final class RunCodec {
  /** Stored by position, so these lists may only grow at their ends. */
  private static final List<Verdict> VERDICTS =
      List.of(Verdict.HOLDING, Verdict.SATISFIED, Verdict.MISSED, Verdict.VIOLATED);

  private static final List<Fault.Kind> KINDS =
      List.of(Fault.Kind.VIOLATED, Fault.Kind.MISSED, Fault.Kind.COLLISION, Fault.Kind.DEADLOCK);

  private interface ItemWriter<T> {
    void write(DataOutput out, T item) throws IOException;
  }

  private RunCodec() {}

  public static byte[] encode(List<RunResult> results) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      DataOutput out = new DataOutputStream(bytes);
      writeAll(out, results, RunCodec::writeResult);
      for (RunResult result : results) {
        out.writeDouble(result.output().completionTime());
        out.writeDouble(result.output().arrivalTime());
        writeNamed(out, result.output().throughput());
        out.writeDouble(result.output().closestApproach());
      }
      for (RunResult result : results) {
        writeAll(out, result.losses().gaveUp(), RunCodec::writeText);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  public static List<RunResult> decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    List<RunResult> results = readAll(in, () -> readResult(in));
    // The first release's runs end here.
    if (in.hasRemaining()) {
      results.replaceAll(
          run ->
              new RunResult(
                  run.run(),
                  run.verdicts(),
                  run.faults(),
                  run.costs(),
                  run.losses(),
                  run.figures(),
                  new RunResult.Output(
                      in.getDouble(), in.getDouble(), readNamed(in), in.getDouble())));
    }
    if (in.hasRemaining()) {
      results.replaceAll(run -> withGaveUp(run, readAll(in, () -> readText(in))));
    }
    return results;
  }

  private static RunResult withGaveUp(RunResult run, List<String> gaveUp) {
    RunResult.Losses lost = run.losses();
    return new RunResult(
        run.run(),
        run.verdicts(),
        run.faults(),
        run.costs(),
        new RunResult.Losses(
            lost.robots(),
            lost.replans(),
            lost.impossibleReplans(),
            lost.undecidedReplans(),
            gaveUp),
        run.figures(),
        run.output());
  }

  private static void writeResult(DataOutput out, RunResult result) throws IOException {
    out.writeInt(result.run());
    writeAll(out, result.verdicts(), (to, verdict) -> to.writeByte(VERDICTS.indexOf(verdict)));
    writeAll(out, result.faults(), RunCodec::writeFault);
    RunResult.Costs costs = result.costs();
    out.writeDouble(costs.duration());
    out.writeDouble(costs.lapTime());
    out.writeDouble(costs.waitingTime());
    out.writeLong(costs.messages());
    out.writeLong(costs.maxSpread());
    out.writeLong(costs.steps());
    RunResult.Losses losses = result.losses();
    out.writeInt(losses.robots());
    out.writeInt(losses.replans());
    out.writeInt(losses.impossibleReplans());
    out.writeInt(losses.undecidedReplans());
    writeNamed(out, result.figures());
  }

  private static void writeNamed(DataOutput out, Map<String, Double> figures) throws IOException {
    out.writeInt(figures.size());
    for (Map.Entry<String, Double> figure : figures.entrySet()) {
      writeText(out, figure.getKey());
      out.writeDouble(figure.getValue());
    }
  }

  private static RunResult readResult(ByteBuffer in) {
    int run = in.getInt();
    List<Verdict> verdicts = readAll(in, () -> VERDICTS.get(in.get()));
    List<Fault> faults = readAll(in, () -> readFault(in));
    RunResult.Costs costs =
        new RunResult.Costs(
            in.getDouble(),
            in.getDouble(),
            in.getDouble(),
            in.getLong(),
            in.getLong(),
            in.getLong());
    RunResult.Losses losses =
        new RunResult.Losses(in.getInt(), in.getInt(), in.getInt(), in.getInt());
    return new RunResult(run, verdicts, faults, costs, losses, readNamed(in));
  }

  private static Map<String, Double> readNamed(ByteBuffer in) {
    Map<String, Double> figures = new LinkedHashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      figures.put(readText(in), in.getDouble());
    }
    return figures;
  }

  private static void writeFault(DataOutput out, Fault fault) throws IOException {
    out.writeByte(KINDS.indexOf(fault.kind()));
    writeText(out, fault.requirement());
    out.writeDouble(fault.time());
    out.writeLong(fault.anchorTime());
    writeAll(out, fault.robots(), RunCodec::writeText);
    writeAll(out, fault.places(), RunCodec::writeText);
    writeText(out, fault.detail());
  }

  private static Fault readFault(ByteBuffer in) {
    return new Fault(
        KINDS.get(in.get()),
        readText(in),
        in.getDouble(),
        in.getLong(),
        readAll(in, () -> readText(in)),
        readAll(in, () -> readText(in)),
        readText(in));
  }

  private static <T> void writeAll(DataOutput out, List<T> items, ItemWriter<T> writer)
      throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(out, item);
    }
  }

  private static <T> List<T> readAll(ByteBuffer in, Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }

  private static void writeText(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
