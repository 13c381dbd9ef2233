package dev.muster.experiments.internal.store;

import dev.muster.error.BadInputException;
import dev.muster.reports.results.Claim;
import dev.muster.reports.results.StoppingRule;
import dev.muster.scenario.Origin;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Numbers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Tells whether two campaigns are the same one, wherever their files lie. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Covers every file read for the scenario, its overrides, and the other choices given. */
  public static String of(Scenario scenario, List<String> choices) {
    Origin origin = scenario.origin().orElseThrow();
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      add(digest, origin.text().getBytes(StandardCharsets.UTF_8));
      for (Path file : origin.files()) {
        // A pipe has nothing more to give, or would block.
        if (Files.isRegularFile(file) || !Files.exists(file)) {
          add(digest, Files.readAllBytes(file));
        }
      }
      for (List<String> texts : List.of(origin.overrides(), choices)) {
        add(digest, String.join("\n", texts).getBytes(StandardCharsets.UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException failure) {
      throw new BadInputException(
          "cannot read the scenario again: " + failure.getMessage(), "Keep its files in place.");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** That of a campaign. */
  public static String of(Scenario scenario, List<String> strategies, StoppingRule rule) {
    List<String> choices = new ArrayList<>(strategies);
    if (rule.isSequential()) {
      choices.add(Numbers.exact(rule.precision()));
    }
    for (Claim claim : rule.claims()) {
      choices.addAll(
          List.of(
              claim.toString(), Numbers.exact(claim.indifference()), Numbers.exact(claim.error())));
    }
    return of(scenario, choices);
  }

  /** Refuses to resume work on anything but what it began with. */
  public static void requireUnchanged(String before, String now, Path place) {
    if (!before.equals(now)) {
      throw new BadInputException(
          "cannot resume " + place + ": the scenario, one of its files or a flag has changed",
          "Resume with them as they were, or use --restart in place of --resume.");
    }
  }

  private static void add(MessageDigest digest, byte[] part) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
    digest.update(part);
  }
}
