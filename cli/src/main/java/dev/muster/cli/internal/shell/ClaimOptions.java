package dev.muster.cli.internal.shell;

import dev.muster.error.BadInputException;
import dev.muster.reports.results.Claim;
import dev.muster.unstable.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that test claims on success rates, run by run. */
public final class ClaimOptions {
  private static final Pattern FORM =
      Pattern.compile("(.+?)\\s*([<>])=?\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(%?)");
  private static final double USUAL_INDIFFERENCE = 0.01;

  @Option(
      names = "--require",
      paramLabel = "CLAIM",
      description =
          "Run until a claim such as 'robust>=0.99' is accepted or rejected; exit with 1 if it is rejected.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = "--error",
      paramLabel = "P",
      description = "The greatest chance of a wrong answer to a claim. Default: 0.01.")
  private double error = 0.01;

  @Option(
      names = "--indifference",
      paramLabel = "D",
      description =
          "This close to a claim's threshold, either answer will do. Default: 0.01, or half the way to 0 or 1 if that is less.")
  private @Nullable Double indifference;

  public List<Claim> claims() {
    Flags.requireBetween(0, 0.5, error, "--error");
    return texts.stream().map(this::parse).distinct().toList();
  }

  private Claim parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(
          "--require: " + Words.quote(text) + " is no claim",
          "Write 'robust>=0.99' or 'naive<=50%', with a decimal point, and in quotes so that the shell leaves it alone.");
    }
    String strategy = parts.group(1);

    BigDecimal threshold =
        new BigDecimal(parts.group(3)).movePointLeft(parts.group(4).isEmpty() ? 0 : 2);
    double room = threshold.min(BigDecimal.ONE.subtract(threshold)).doubleValue();
    if (room < 1e-9) {
      throw new BadInputException(
          "--require: the threshold in " + Words.quote(text) + " is not between 0 and 1",
          "Write 0.99 or 99%. No number of runs shows that a plan never fails: muster verify does.");
    }
    double margin = indifference != null ? indifference : Math.min(USUAL_INDIFFERENCE, room / 2);
    // With room for the rounding of threshold ± margin.
    Flags.requireBetween(
        0, room, margin > 0 && margin < room ? margin + 1e-15 : margin, "--indifference");
    return new Claim(strategy, parts.group(2).equals(">"), threshold.doubleValue(), margin, error);
  }
}
