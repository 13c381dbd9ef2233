package dev.muster.reports;

import dev.muster.planning.Measurement;
import dev.muster.reports.internal.format.Csv;
import dev.muster.scenario.Requirement;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunResult;
import dev.muster.unstable.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes runs.csv as the runs come: a row for each run of each strategy. It is a sink for {@link
 * Campaign#run}. The caller closes the writer; a failure to write is an {@link
 * UncheckedIOException}.
 */
public final class RunsCsv implements Consumer<List<RunResult>> {
  private record Column(String heading, Function<RunResult, Object> cell) {}

  private static final List<Column> STANDARD =
      List.of(
          new Column("run", RunResult::run),
          new Column("ok", RunResult::isOk),
          new Column("collided", run -> run.has(Fault.Kind.COLLISION)),
          new Column("deadlocked", run -> run.has(Fault.Kind.DEADLOCK)),
          firstFault("faultTime", fault -> Csv.number(fault.time())),
          firstFault("faultKind", fault -> Words.keyword(fault.kind())),
          firstFault("faultRequirement", fault -> Csv.text(fault.requirement())),
          new Column("duration", run -> Csv.number(run.costs().duration())),
          new Column("lapTime", run -> Csv.number(run.costs().lapTime())),
          new Column("waitingTime", run -> Csv.number(run.costs().waitingTime())),
          new Column("messages", run -> run.costs().messages()),
          new Column("maxSpread", run -> run.costs().maxSpread()),
          new Column("steps", run -> run.costs().steps()),
          new Column("robotsLost", run -> run.losses().robots()),
          new Column("replans", run -> run.losses().replans()),
          new Column("impossibleReplans", run -> run.losses().impossibleReplans()),
          new Column("undecidedReplans", run -> run.losses().undecidedReplans()));

  /** These come last, so that the others stay where scripts have always found them. */
  private static final List<Column> OUTPUT =
      List.of(
          new Column("completionTime", run -> Csv.number(run.output().completionTime())),
          new Column("arrivalTime", run -> Csv.number(run.output().arrivalTime())),
          new Column("closestApproach", run -> Csv.number(run.output().closestApproach())));

  private final List<String> strategies;
  private final List<Column> columns = new ArrayList<>(STANDARD);
  private final Writer out;

  /** Writes the row of headings. */
  public RunsCsv(Campaign campaign, Writer out) {
    this.out = out;
    this.strategies =
        campaign.strategies().stream().map(planned -> Csv.text(planned.name())).toList();
    IntStream.range(0, strategies.size())
        .boxed()
        .flatMap(strategy -> campaign.figures(strategy).stream())
        .map(Measurement.Figure::name)
        .distinct()
        .forEach(name -> columns.add(figure(name)));
    List<Requirement> mission = campaign.scenario().mission();
    IntStream.range(0, mission.size()).forEach(i -> columns.add(verdict(mission.get(i), i)));
    columns.addAll(OUTPUT);
    IntStream.range(0, strategies.size())
        .boxed()
        .flatMap(strategy -> campaign.throughputLabels(strategy).stream())
        .distinct()
        .forEach(
            label ->
                columns.add(
                    new Column(
                        "throughput:" + label,
                        run ->
                            Csv.number(
                                run.output().throughput().getOrDefault(label, Double.NaN)))));
    if (campaign.strategies().stream()
        .anyMatch(
            planned ->
                planned
                    .planner()
                    .replanner(campaign.scenario(), planned.strategy().planner())
                    .isPresent())) {
      for (Requirement requirement : mission) {
        columns.add(
            new Column(
                "gaveUp:" + requirement.name(),
                run -> run.losses().gaveUp().contains(requirement.name())));
      }
    }
    print("strategy", Column::heading);
  }

  @Override
  public void accept(List<RunResult> run) {
    for (int strategy = 0; strategy < strategies.size(); strategy++) {
      RunResult result = run.get(strategy);
      print(strategies.get(strategy), column -> column.cell().apply(result));
    }
  }

  private void print(String first, Function<Column, Object> cell) {
    List<Object> cells = new ArrayList<>(List.of(first));
    columns.forEach(column -> cells.add(cell.apply(column)));
    try {
      out.write(Csv.row(cells));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Column firstFault(String heading, Function<Fault, String> cell) {
    return new Column(heading, run -> run.isOk() ? "" : cell.apply(run.faults().get(0)));
  }

  private static Column figure(String name) {
    boolean taken =
        name.equals("strategy")
            || name.contains(":")
            || Stream.concat(STANDARD.stream(), OUTPUT.stream())
                .map(Column::heading)
                .anyMatch(name::equals);
    return new Column(
        Csv.text(taken ? "figure:" + name : name),
        run -> Csv.number(run.figures().getOrDefault(name, Double.NaN)));
  }

  private static Column verdict(Requirement requirement, int index) {
    return new Column(
        "verdict:" + requirement.name(), run -> Words.keyword(run.verdicts().get(index)));
  }
}
