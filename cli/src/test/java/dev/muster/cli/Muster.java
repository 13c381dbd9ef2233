package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.muster.cli.internal.Main;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.error.LimitException;
import dev.muster.experiments.Runner;
import dev.muster.unstable.system.Threads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** One finished muster command. */
public record Muster(int exitCode, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("muster.root"));
  public static final Path JAR = ROOT.resolve("cli/target/muster.jar");

  /** Halves the processor time of a short process. */
  static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** Runs it in this process. */
  public static Muster run(Object... arguments) {
    return runWith(Runner.local(), "", arguments);
  }

  public static Muster runWith(Runner runner, String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false);
    int code = Main.execute(terminal, runner, texts(arguments).toArray(String[]::new));
    return new Muster(code, out.toString(), err.toString());
  }

  /** Stands in for a crash. */
  public static Runner breakingOffAfter(int runs) {
    return (campaign, first, last, threads, sink) -> {
      campaign.runWhile(first, first + runs - 1, threads, sink);
      throw new LimitException("broken off");
    };
  }

  /** The packaged jar as a process to start in a directory. */
  public static ProcessBuilder jar(Path directory, List<String> javaFlags, Object... arguments) {
    return java(
        directory,
        Stream.of(javaFlags, List.of("-jar", JAR.toString()), texts(arguments))
            .flatMap(List::stream)
            .toList());
  }

  static ProcessBuilder java(Path directory, List<String> arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(QUICK_START);
    command.addAll(arguments);
    return new ProcessBuilder(command).directory(directory.toFile());
  }

  /** Runs a process to its end. */
  public static Muster finish(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    process.getOutputStream().close();
    Future<byte[]> err = Threads.start("stderr", process.getErrorStream()::readAllBytes);
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Muster(
        process.onExit().join().exitValue(),
        out,
        new String(Threads.await(err), StandardCharsets.UTF_8));
  }

  public static Path scenario(String name) {
    return ROOT.resolve("scenarios").resolve(name);
  }

  /** Copies the race scenario with the plan that it names, and returns the scenario's copy. */
  static Path copyRaceTo(Path directory) throws IOException {
    Files.copy(scenario("race.plan.json"), directory.resolve("race.plan.json"));
    return Files.copy(scenario("race.yaml"), directory.resolve("race.yaml"));
  }

  private static List<String> texts(Object... arguments) {
    return Arrays.stream(arguments).map(String::valueOf).toList();
  }

  public Muster expect(int code) {
    assertThat(exitCode).as(out + err).isEqualTo(code);
    return this;
  }

  /** Asserts a refusal of bad input, without a stack trace. */
  public void expectRefusal(String... phrases) {
    assertThat(expect(2).err).contains(phrases).doesNotContain("\tat ", "Exception");
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(expect(0).out);
  }
}
