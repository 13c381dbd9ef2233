package dev.muster.cli.internal.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The scenarios inside the jar, so that it works without a checkout. */
public final class BundledScenarios {
  private static final String DIRECTORY = "scenarios";

  private BundledScenarios() {}

  /** The bundled scenario that a name such as emergency or scenarios/emergency.yaml refers to. */
  static Optional<Path> find(Path wanted) {
    Path parent = wanted.getParent();
    if (parent != null && !parent.normalize().toString().equals(DIRECTORY)) {
      return Optional.empty();
    }
    String name = String.valueOf(wanted.getFileName()).replaceFirst("\\.yaml$", "");
    return names().contains(name)
        ? Optional.of(directory().resolve(name + ".yaml"))
        : Optional.empty();
  }

  public static List<String> names() {
    try (Stream<Path> files = Files.list(directory())) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(".yaml"))
          .map(name -> name.replaceFirst("\\.yaml$", ""))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static synchronized Path directory() {
    URL resource = requireNonNull(BundledScenarios.class.getResource("/" + DIRECTORY));
    try {
      try {
        Path found = Path.of(resource.toURI());
        // Relative within the jar, so that messages and reports give a name that commands take.
        return resource.getProtocol().equals("jar")
            ? found.getFileSystem().getPath(DIRECTORY)
            : found;
      } catch (FileSystemNotFoundException notYetOpen) {
        // It stays open: the scenario's other files are read through it later.
        FileSystem jar = FileSystems.newFileSystem(resource.toURI(), Map.of());
        return jar.getPath(DIRECTORY);
      }
    } catch (IOException | URISyntaxException failure) {
      throw new IllegalStateException("cannot open " + resource, failure);
    }
  }
}
