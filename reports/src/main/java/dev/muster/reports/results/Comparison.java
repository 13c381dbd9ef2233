package dev.muster.reports.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Beta;

/**
 * Two strategies with the same random delays. Only the runs on which they disagree tell them apart.
 *
 * @param onlyFirstOk the runs in which the first kept the mission and the second did not
 * @param sequential whether the number of runs depended on their outcomes
 */
public record Comparison(
    String first, String second, long onlyFirstOk, long onlySecondOk, boolean sequential) {
  /** A p-value below this counts as a difference. */
  public static final double LEVEL = 0.05;

  public Comparison {
    if (onlyFirstOk < 0 || onlySecondOk < 0) {
      throw new IllegalArgumentException("a count of runs cannot be negative");
    }
  }

  /**
   * The two-sided p-value for both being equally likely to succeed: by McNemar's exact test, or if
   * sequential by one that holds wherever the runs stop.
   */
  public double pValue() {
    if (sequential) {
      return new MixtureMartingale(onlyFirstOk, onlySecondOk).pValue(0.5);
    }
    double fewer = (double) Math.min(onlyFirstOk, onlySecondOk);
    double more = (double) Math.max(onlyFirstOk, onlySecondOk);
    return more - fewer <= 1 ? 1 : 2 * Beta.regularizedBeta(0.5, more, fewer + 1);
  }

  /** The p-values of tests that are read together, adjusted by Holm's step-down method. */
  public static Map<Comparison, Double> adjustedPValues(List<Comparison> family) {
    Map<Comparison, Double> adjusted = new LinkedHashMap<>();
    double floor = 0;
    for (Comparison pair :
        family.stream().sorted(Comparator.comparingDouble(Comparison::pValue)).toList()) {
      floor = Math.max(floor, Math.min(1, (family.size() - adjusted.size()) * pair.pValue()));
      adjusted.put(pair, floor);
    }
    return adjusted;
  }
}
