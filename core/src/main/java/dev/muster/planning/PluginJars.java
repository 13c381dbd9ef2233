package dev.muster.planning;

import dev.muster.error.BadInputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Loads the planners of a directory of jars. They share a class loader, and so their libraries. */
final class PluginJars {
  private static final String SERVICE_FILE = "META-INF/services/" + Planner.class.getName();

  private PluginJars() {}

  static List<Planner> load(Path directory) {
    List<Path> jars = jarsIn(directory);
    ClassLoader loader =
        new URLClassLoader(
            jars.stream().map(PluginJars::address).toArray(URL[]::new),
            Planner.class.getClassLoader());
    List<Planner> planners;
    try {
      planners =
          ServiceLoader.load(Planner.class, loader).stream()
              .filter(provider -> loader.equals(provider.type().getClassLoader()))
              .<Planner>map(GuardedPlanner::new)
              .toList();
    } catch (ServiceConfigurationError | LinkageError broken) {
      String cause = broken.getCause() == null ? "" : " (" + broken.getCause() + ")";
      throw new BadInputException(
          "cannot load a planner from " + directory + ": " + broken.getMessage() + cause,
          "A planner is a public class with a public constructor that takes nothing, compiled for this Java and this Muster.");
    }
    if (planners.isEmpty()) {
      throw new BadInputException(
          "no jar in " + directory + " offers a planner",
          "Name the planner's class in the jar's " + SERVICE_FILE + ".");
    }
    return planners;
  }

  private static List<Path> jarsIn(Path directory) {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException failure) {
      throw new BadInputException(
          "cannot read the directory " + directory,
          "Give the directory that holds the planners' jars.");
    }
  }

  /** A class loader would pass over a damaged jar in silence. */
  private static URL address(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException failure) {
      throw new BadInputException(
          jar + " is not a jar: " + failure.getMessage(), "Build it again, or move it away.");
    }
  }
}
