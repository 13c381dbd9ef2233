package dev.muster.reports.internal.page;

import dev.muster.reports.results.Claim;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import dev.muster.unstable.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Commands that a reader can paste into a POSIX shell, whatever the names in them hold. */
final class CommandLines {
  private static final Pattern PLAIN = Pattern.compile("[\\w./,:=+@%-]+");

  private CommandLines() {}

  static String run(Results results) {
    List<String> words = start("run", results);
    List<String> chosen = results.strategies().stream().map(StrategyResults::name).toList();
    if (!chosen.equals(results.scenario().strategies())) {
      chosen.forEach(name -> words.addAll(option("--strategy", name)));
    }
    words.addAll(option("--runs", Long.toString(results.runs())));
    if (results.precision() < 1) {
      words.addAll(option("--precision", Numbers.exact(results.precision())));
    }
    List<Claim> claims = results.stoppingRule().claims();
    claims.forEach(claim -> words.addAll(option("--require", claim.toString())));
    List<Double> indifferences = claims.stream().map(Claim::indifference).distinct().toList();
    // They differ only where each claim has its default.
    if (indifferences.size() == 1) {
      words.addAll(option("--indifference", Numbers.exact(indifferences.get(0))));
    }
    if (!claims.isEmpty()) {
      words.addAll(option("--error", Numbers.exact(claims.get(0).error())));
    }
    return joined(words);
  }

  static String muster(List<String> arguments) {
    return "muster " + joined(arguments);
  }

  /** For a scenario that has no file, the call that does the same in Java. */
  static String replay(Results results, StrategyResults strategy, int run) {
    if (results.scenario().file().isEmpty()) {
      return "campaign.trace(%s, %s)".formatted(results.strategies().indexOf(strategy), run);
    }
    List<String> words = start("replay", results);
    words.addAll(option("--strategy", strategy.name()));
    words.addAll(option("--run", Integer.toString(run)));
    return joined(words);
  }

  private static List<String> start(String command, Results results) {
    String file = results.scenario().file();
    List<String> words =
        new ArrayList<>(List.of("muster", command, file.startsWith("-") ? "./" + file : file));
    results.scenario().overrides().stream()
        .filter(
            change ->
                !change.startsWith("simulation.seed=") && !change.startsWith("simulation.runs="))
        .forEach(change -> words.addAll(option("--set", change)));
    words.addAll(option("--seed", Long.toString(results.seed())));
    return words;
  }

  private static List<String> option(String flag, String value) {
    return value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value);
  }

  private static String joined(List<String> words) {
    return words.stream()
        .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
