package dev.muster.planner.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.error.BadInputException;
import ilog.concert.IloNumExpr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CplexLibraryTest {
  private static final ClassLoader WITHOUT_CPLEX = ClassLoader.getPlatformClassLoader();

  @TempDir Path directory;

  @Test
  void saysHowToSupplyCplex() {
    assertThatThrownBy(() -> CplexLibrary.find(null, WITHOUT_CPLEX))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("not found", "CPLEX_JAR", "LD_LIBRARY_PATH");
    assertThatThrownBy(
            () -> CplexLibrary.find(directory.resolve("no.jar").toString(), WITHOUT_CPLEX))
        .hasMessageContaining("is not a cplex.jar");
  }

  @Test
  void loadsClassesFromTheNamedJarAndNamesWhatItLacks() throws IOException {
    Path jar = directory.resolve("cplex.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String entry : List.of("ilog/cplex/IloCplex.class", "ilog/concert/IloNumExpr.class")) {
        out.putNextEntry(new ZipEntry(entry));
        try (var in = getClass().getClassLoader().getResourceAsStream(entry)) {
          in.transferTo(out);
        }
      }
    }
    CplexLibrary library = CplexLibrary.find(jar.toString(), WITHOUT_CPLEX);

    assertThat(library.type("ilog.concert.IloNumExpr")).isNotEqualTo(IloNumExpr.class);
    assertThatThrownBy(() -> new Cplex(library)).hasMessageContainingAll("lacks", "IloNumVar");
  }
}
