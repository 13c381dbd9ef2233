package dev.muster.planner.internal.solver;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.nio.file.Path;
import java.util.Optional;

/** The native code of OR-Tools, which is unpacked and loaded when this class is first used. */
final class OrTools {
  private static final Optional<String> FAILURE = load();

  private OrTools() {}

  /** Why it cannot be used, as the end of a sentence. */
  static Optional<String> loadFailure() {
    return FAILURE;
  }

  private static Optional<String> load() {
    try {
      Loader.loadNativeLibraries();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(
          "this build has no native code that works on %s (%s)."
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch")));
    }
    try {
      // The loader keeps most failures to itself, so only a native call tells.
      OrToolsVersion.getVersionString();
      return Optional.empty();
    } catch (LinkageError e) {
      return Optional.of(
          "its native code does not run from %s; java.io.tmpdir must name a writable directory that allows programs."
              .formatted(Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath()));
    }
  }
}
