package dev.muster.planning;

import static java.util.Objects.requireNonNull;

import dev.muster.error.BadInputException;
import dev.muster.error.LimitException;
import dev.muster.error.PlannerException;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reports whatever a plugin throws under the plugin's name. */
record PluginGuard(String kind, String name) {
  /** Until its name is known, a plugin goes by that of its class. */
  static PluginGuard named(String kind, Object plugin, Supplier<String> name) {
    return new PluginGuard(
        kind, new PluginGuard(kind, plugin.getClass().getName()).get("name", name));
  }

  <T> T get(String method, Supplier<T> call) {
    try {
      return requireNonNull(call.get(), "the result is null");
    } catch (BadInputException
        | LimitException
        | OutOfMemoryError
        | ServiceConfigurationError meantForTheUser) {
      throw meantForTheUser;
    } catch (Throwable thrown) {
      throw fault("failed in " + method + "() with " + thrown, thrown);
    }
  }

  void run(String method, Runnable call) {
    get(
        method,
        () -> {
          call.run();
          return true;
        });
  }

  PlannerException fault(String deed, @Nullable Throwable cause) {
    return new PlannerException(kind, name, deed, cause);
  }
}
