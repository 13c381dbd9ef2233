package dev.muster.reports.results;

import java.util.List;

/**
 * What a campaign must know before it may end early. See {@link Results#of(dev.muster.sim.Campaign,
 * StoppingRule)}.
 *
 * @param precision the greatest width of each strategy's interval; 1 asks for nothing
 * @param claims those to accept or reject
 */
public record StoppingRule(double precision, List<Claim> claims) {
  /** For a number of runs that is fixed beforehand. */
  public static final StoppingRule NONE = new StoppingRule(1, List.of());

  public StoppingRule {
    claims = List.copyOf(claims);
    requirePrecision(precision);
  }

  static void requirePrecision(double precision) {
    if (!(precision > 0 && precision <= 1)) {
      throw new IllegalArgumentException("a precision must be above 0 and at most 1");
    }
  }

  /** Whether the number of runs depends on their outcomes. */
  public boolean isSequential() {
    return precision < 1 || !claims.isEmpty();
  }
}
