package dev.muster.cli.internal.shell;

import dev.muster.internal.text.Numbers;
import dev.muster.plan.Plan;
import java.util.StringJoiner;

/** A plan in one line, for notices. */
public final class PlanSummary {
  private PlanSummary() {}

  public static String of(Plan plan, double seconds) {
    StringJoiner facts = new StringJoiner(", ");
    facts.add("prefix " + plan.prefix()).add("period " + plan.period());
    plan.facts()
        .forEach(
            (name, value) ->
                facts.add(
                    name
                        + " "
                        + (value instanceof Double real && Double.isFinite(real)
                            ? Numbers.rounded(real, 3)
                            : value)));
    return "Planned in " + Numbers.fixed(seconds, 1) + " s: " + facts + ".";
  }
}
