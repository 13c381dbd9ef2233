package dev.muster.planner.internal.solver;

import static java.util.Objects.requireNonNull;

import dev.muster.error.BadInputException;
import dev.muster.error.LimitException;
import dev.muster.unstable.text.Words;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The user's own cplex.jar, reached by reflection so that the build never needs it. */
final class CplexLibrary {
  static final String CPLEX = "ilog.cplex.IloCplex";

  private static final String ADVICE =
      "Set CPLEX_JAR to the cplex/lib/cplex.jar of your CPLEX Studio, and add its"
          + " cplex/bin/<platform> directory to LD_LIBRARY_PATH (PATH on Windows,"
          + " java.library.path on macOS). Or leave planner.solver out to use a bundled solver.";

  /** A native library can belong to one class loader only, so each jar is opened once. */
  private static final Map<Path, ClassLoader> JARS = new ConcurrentHashMap<>();

  /** A method of the library, looked up by its exact signature. */
  interface Call {
    Object on(Object target, @Nullable Object... arguments);
  }

  private final ClassLoader loader;

  private CplexLibrary(ClassLoader loader) {
    this.loader = loader;
  }

  /** The jar that CPLEX_JAR names, or else the one on the class path. */
  static CplexLibrary installed() {
    return find(System.getenv("CPLEX_JAR"), CplexLibrary.class.getClassLoader());
  }

  static CplexLibrary find(@Nullable String jar, ClassLoader classPath) {
    boolean named = jar != null && !jar.isBlank();
    ClassLoader loader = named ? JARS.computeIfAbsent(Path.of(jar), CplexLibrary::open) : classPath;
    if (loader.getResource(CPLEX.replace('.', '/') + ".class") == null) {
      throw new BadInputException(
          named
              ? "CPLEX_JAR names " + Words.quote(requireNonNull(jar)) + ", which is not a cplex.jar"
              : "planner.solver is cplex, but CPLEX was not found; Muster does not include it",
          ADVICE);
    }
    return new CplexLibrary(loader);
  }

  Class<?> type(String name) {
    return reflect(() -> Class.forName(name, true, loader));
  }

  Object create(String type) {
    return reflect(() -> type(type).getConstructor().newInstance());
  }

  Object constant(String type, String name) {
    return reflect(() -> type(type).getField(name).get(null));
  }

  /** The call gives back its target where the method returns nothing. */
  Call method(String type, String name, Class<?>... parameters) {
    Method method = reflect(() -> type(type).getMethod(name, parameters));
    return (target, arguments) ->
        reflect(() -> Objects.requireNonNullElse(method.invoke(target, arguments), target));
  }

  private interface Reflection<T> {
    T run() throws ReflectiveOperationException;
  }

  private static <T> T reflect(Reflection<T> reflection) {
    try {
      return reflection.run();
    } catch (InvocationTargetException e) {
      throw failure(requireNonNull(e.getCause()));
    } catch (LinkageError e) {
      throw failure(e);
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(
          "this cplex.jar lacks something that Muster calls: " + e.getMessage(),
          "Use a recent CPLEX, or another planner.solver.");
    }
  }

  private static RuntimeException failure(Throwable cause) {
    if (cause instanceof LinkageError) {
      return new BadInputException("CPLEX cannot load its native library: " + cause, ADVICE);
    }
    // Such as the size limit of the Community Edition.
    return new LimitException("CPLEX stopped with " + cause + ". Try another planner.solver.");
  }

  private static ClassLoader open(Path jar) {
    try {
      return new URLClassLoader(
          new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
