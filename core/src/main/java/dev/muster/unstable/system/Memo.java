package dev.muster.unstable.system;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to ask computes, while any others wait for it. */
public final class Memo<T> implements Supplier<T> {
  private final Supplier<T> computation;
  private @Nullable T value;

  public Memo(Supplier<T> computation) {
    this.computation = computation;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = computation.get();
    }
    return value;
  }
}
