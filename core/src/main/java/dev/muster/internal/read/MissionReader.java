package dev.muster.internal.read;

import static java.util.Objects.requireNonNull;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import dev.muster.formula.Formula;
import dev.muster.internal.document.Value;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads formulas over a scenario's labels and groups. */
final class MissionReader {
  private MissionReader() {}

  /** The formulas are checked against the team if it could be read, and else left out. */
  static List<Requirement> read(Value mission, Optional<Scenario> team) {
    if (mission.isList() && !mission.isBracketed() && !mission.isOverride()) {
      throw mission.error(
          "the requirements have no names", "Write each as name: \"formula\", without the dash.");
    }
    Map<String, Value> named = mission.isMapping() ? mission.entries() : Map.of("mission", mission);
    List<Requirement> requirements = new ArrayList<>();
    named.forEach(
        (name, value) ->
            mission
                .problems()
                .check(
                    () -> {
                      String text = text(value).strip();
                      team.ifPresent(
                          known ->
                              requirements.add(new Requirement(name, text, formula(value, known))));
                    }));
    return requirements;
  }

  static Formula formula(Value value, Scenario team) {
    String text = text(value);
    try {
      return team.parse(text);
    } catch (BadInputException mistake) {
      Problem problem = mistake.problems().get(0);
      Location spot = requireNonNull(problem.location());
      throw value.errorInside(spot.column() - 1, spot.length(), problem.cause(), problem.advice());
    }
  }

  private static String text(Value value) {
    if (value.isList() && value.isBracketed()) {
      throw value.error(
          "YAML takes this unquoted formula for a list", "Put the whole formula in double quotes.");
    }
    String text = value.text();
    if (text.length() > InputLimits.FORMULA_LENGTH) {
      throw value.error(
          "the formula passes the limit of " + Words.count(InputLimits.FORMULA_LENGTH, "character"),
          "Split it into several requirements.");
    }
    return text;
  }
}
