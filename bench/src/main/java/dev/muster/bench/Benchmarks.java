package dev.muster.bench;

import dev.muster.unstable.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the suites named on the command line, or all of them. */
public final class Benchmarks {
  private static final List<Suite> SUITES =
      List.of(
          new BodiesBench(),
          new CatlBench(),
          new ContinuousBench(),
          new CountingBench(),
          new FleetBench(),
          new InputBench(),
          new OptimalRunBench(),
          new RendezvousBench(),
          new ReorderBench(),
          new SimulationBench(),
          new VerificationBench(),
          new WaitsBench());

  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException {
    List<String> wanted = new ArrayList<>(List.of(arguments));
    Optional<Path> data = Optional.empty();
    if (wanted.size() >= 2 && wanted.get(0).equals("--data")) {
      data = Optional.of(Path.of(wanted.get(1)));
      wanted.subList(0, 2).clear();
    }
    List<String> names = SUITES.stream().map(Suite::name).toList();
    if (!names.containsAll(wanted)) {
      System.err.println(
          "Usage: bench/run [--data DIR] [SUITE...], where SUITE is " + Words.any(names) + ".");
      System.exit(2);
    }
    run(
        SUITES.stream().filter(suite -> wanted.isEmpty() || wanted.contains(suite.name())).toList(),
        data);
  }

  public static void run(List<Suite> suites, Optional<Path> data) throws IOException {
    System.out.printf(
        "Java %s on %s cores.%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    Path scratch = Files.createTempDirectory("muster-bench");
    try {
      suites.forEach(suite -> suite.run(new Bench(scratch, data)));
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
