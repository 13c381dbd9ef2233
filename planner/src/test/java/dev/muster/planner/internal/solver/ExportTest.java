package dev.muster.planner.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import dev.muster.planning.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/** The files are read and solved by code that is not Muster's. */
class ExportTest {
  @TempDir Path directory;

  @Test
  void scipFindsTheEnumeratedOptimumInAnMpsFile() throws IOException {
    Path file = directory.resolve("model.mps");
    for (int seed = 0; seed < 15; seed++) {
      RandomModel random = new RandomModel(seed, Model.Kind.MIXED);
      int assumed = random.literal();
      solver(file).open(random.model).solve(assumed);

      ModelBuilder read = new ModelBuilder();
      assertThat(read.importFromMpsString(Files.readString(file))).isTrue();
      ModelSolver scip = new ModelSolver("scip");
      OptionalDouble optimum = random.optimum(assumed);
      assertThat(scip.solve(read))
          .isEqualTo(optimum.isPresent() ? SolveStatus.OPTIMAL : SolveStatus.INFEASIBLE);
      optimum.ifPresent(
          value -> assertThat(scip.getObjectiveValue()).isCloseTo(value, within(1e-6)));
    }
  }

  @Test
  void ojAlgoFindsTheEnumeratedOptimumInAnLpFile() {
    Path file = directory.resolve("model.LP");
    for (int seed = 0; seed < 15; seed++) {
      RandomModel random = new RandomModel(seed, Model.Kind.MIXED);
      solver(file).solve(random.model);

      ExpressionsBasedModel read = ExpressionsBasedModel.parse(file.toFile());
      // Without its cuts, which are unsound.
      read.options.integer(
          IntegerStrategy.newConfigurable()
              .withParallelism(() -> 1)
              .withGMICutConfiguration(
                  new IntegerStrategy.GMICutConfiguration().withFractionality(0.5)));
      Optimisation.Result result = read.minimise();
      assertThat(result.getState().isFeasible()).isEqualTo(random.optimum().isPresent());
      random
          .optimum()
          .ifPresent(value -> assertThat(result.getValue()).isCloseTo(value, within(1e-6)));
    }
  }

  @Test
  void keepsTheLastModelThatHadASolution() throws IOException {
    Path file = directory.resolve("model.lp");
    Solver solver = solver(file);
    Model impossible = new Model();
    impossible.clause(Model.FALSE);
    Model possible = new Model();
    possible.real(0, 12.5);

    solver.solve(impossible);
    assertThat(Files.readString(file)).doesNotContain("12.5");
    solver.solve(possible);
    solver.solve(impossible);
    solver.auxiliary().solve(new Model());
    assertThat(Files.readString(file)).contains("0 <= x2 <= 12.5");
  }

  @Test
  void refusesAnUnknownFormatAndSomeoneElsesFile() throws IOException {
    Path notes = Files.writeString(directory.resolve("notes.lp"), "mine");
    assertThatThrownBy(() -> new Export(directory.resolve("model.txt")))
        .hasMessageContaining(".lp or .mps");
    assertThatThrownBy(() -> new Export(notes)).hasMessageContaining("Muster did not write it");
  }

  private static Solver solver(Path file) {
    return new Solver(
        Optional.empty(), Deadline.after(60), notice -> {}, Optional.of(new Export(file)));
  }
}
