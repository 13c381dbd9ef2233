package dev.muster.sim.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Timing;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The factors and the stalls that reproduce the moves of a log. */
public final class FittedTiming {
  /**
   * Not Muster's mark, which would let other commands replace a scenario that it is pasted into.
   */
  private static final String HEADING = "# Timing fitted by muster monitor";

  private static final int FEW_MOVES = 100;
  private static final int FEW_STALLS = 20;

  private final LoggedMoves moves;
  private final double[] factors;
  private final Deviation deviation;
  private final Optional<Timing.Distribution> distribution;
  private final DoubleArrayList stalls = new DoubleArrayList();

  /** The variance that the travel times add to the stalls that they hide, summed. */
  private double travelVariance;

  private long chances;

  public FittedTiming(LoggedMoves moves) {
    if (moves.count() == 0) {
      throw new BadInputException(
          "there is nothing to fit: the log times no move",
          "Give a log in which robots change their places.");
    }
    this.moves = moves;
    List<LoggedMoves.Move> sorted =
        moves.kept().stream().sorted(Comparator.comparingDouble(LoggedMoves.Move::factor)).toList();
    double[] all =
        sorted.stream().mapToDouble(move -> FactorShape.rounded(move.factor())).toArray();
    factors = Arrays.copyOf(all, StallGap.countBelow(all));
    deviation =
        new Deviation(
            Double.parseDouble(
                DeviationEstimate.outward(Math.min(1, factors[0]), RoundingMode.FLOOR)),
            Double.parseDouble(
                DeviationEstimate.outward(
                    Math.max(1, factors[factors.length - 1]), RoundingMode.CEILING)));
    distribution = FactorShape.of(factors, deviation);
    double mean = Arrays.stream(factors).average().orElseThrow();
    double variance = FactorShape.variance(factors);
    for (int i = 0; i < sorted.size(); i++) {
      LoggedMoves.Move move = sorted.get(i);
      boolean hidesStall = i >= factors.length;
      // Where no robot is seen to stand, a hold is no reason to leave a move out.
      if (!move.mayHaveWaited() || !moves.showsStanding()) {
        chances += move.beginsMove() ? 1 : 0;
        if (hidesStall || move.stood() > 0) {
          stalls.add(move.stood() + (hidesStall ? move.travel() - mean * move.nominal() : 0));
          travelVariance += hidesStall ? variance * move.nominal() * move.nominal() : 0;
        }
      }
    }
  }

  /** The text of the file for {@code timing.samples}, if no distribution fits. */
  public Optional<String> samples() {
    return distribution.isPresent()
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(factors)
                .mapToObj(Numbers::exact)
                .collect(
                    Collectors.joining("\n", "# Factors " + OutputFile.MARK + "\nfactor\n", "\n")));
  }

  /** The block for a scenario, which finds any samples under this path. */
  public String block(String samplesPath) {
    List<String> lines = new ArrayList<>();
    lines.add(
        HEADING
            + ", from "
            + Words.count(moves.count(), "move")
            + " of a log"
            + (moves.count() > moves.kept().size()
                ? ", by a sample of " + Numbers.grouped(moves.kept().size())
                : "")
            + ".");
    lines.add(
        "# It pools all robots and zones. A robot's own "
            + (distribution.isPresent() ? "deviation or " : "")
            + "stalls would override it.");
    if (moves.count() < FEW_MOVES) {
      lines.add("# So few moves give a rough fit, and bounds that are too narrow.");
    }
    moves.doubts().forEach(doubt -> lines.add("# " + doubt));
    lines.add("timing:");
    lines.add(
        "  deviation: ["
            + Numbers.exact(deviation.low())
            + ", "
            + Numbers.exact(deviation.high())
            + "]  # the least and greatest factor seen, which is no bound");
    lines.add(
        distribution
            .map(shape -> "  distribution: " + Words.keyword(shape))
            .orElse(
                "  samples: '"
                    + samplesPath.replace("'", "''")
                    + "'  # no distribution fits; relative to the scenario"));
    lines.add(stallsLine());
    return String.join("\n", lines) + "\n";
  }

  /** The uniform range has the mean and the variance of the stalls. */
  private String stallsLine() {
    if (stalls.isEmpty()) {
      return "  # No stall stands out in "
          + Words.count(chances, "move")
          + "."
          + (chances > 3
              ? " A probability below about "
                  + TimeUnits.rough(3.0 / (double) chances)
                  + " could go unseen."
              : "");
    }
    double mean = stalls.doubleStream().average().orElseThrow();
    double variance = FactorShape.variance(stalls.toDoubleArray()) - travelVariance / stalls.size();
    double reach = Math.min(mean, Math.sqrt(3 * Math.max(0, variance)));
    return "  stalls: {probability: %s, duration: [%s, %s]}  # %s in %s%s"
        .formatted(
            TimeUnits.rough(stalls.size() / (double) Math.max(stalls.size(), chances)),
            TimeUnits.rough(mean - reach),
            TimeUnits.rough(mean + reach),
            Words.count(stalls.size(), "stall"),
            Words.count(chances, "move"),
            stalls.size() < FEW_STALLS ? ", so this is rough" : "");
  }

  /** Whether some lines are one such block, and nothing else. */
  public static boolean isBlock(List<String> lines) {
    return !lines.isEmpty()
        && lines.get(0).startsWith(HEADING)
        && lines.stream().allMatch(line -> line.matches("(#|  ).*|timing:|"));
  }
}
