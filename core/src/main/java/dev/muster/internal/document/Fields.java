package dev.muster.internal.document;

import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A mapping with a fixed set of keys. A misspelt key is reported once and then read as the key that
 * was meant, so that it does not cause a second error as a missing one.
 */
public final class Fields {
  private final Value whole;
  private final Map<String, Value> values = new HashMap<>();

  /** Keys whose values are lost to a mistake that has been reported. */
  private final Set<String> broken = new HashSet<>();

  Fields(Value whole, List<String> keys) {
    this.whole = whole;
    Map<String, Value> entries = whole.entries();
    String previous = "";
    for (Map.Entry<String, Value> entry : entries.entrySet()) {
      String key = entry.getKey();
      Value value = entry.getValue();
      if (keys.contains(key)) {
        values.put(key, value);
      } else if (value.refuseSplitNumber()) {
        broken.add(previous);
      } else {
        value.key().report("unknown key " + Words.quote(key), advice(key, keys));
        meant(key, keys)
            .filter(known -> !entries.containsKey(known))
            .ifPresent(known -> takeFor(known, key, value));
      }
      previous = key;
    }
  }

  private static Optional<String> meant(String key, List<String> keys) {
    int colon = key.indexOf(':');
    return Suggestions.nearest(colon < 0 ? key : key.substring(0, colon), keys);
  }

  private static String advice(String key, List<String> keys) {
    return key.contains(":") ? "Put a space after the colon." : Suggestions.advice(key, keys);
  }

  private void takeFor(String known, String typed, Value value) {
    values.put(known, value);
    if (typed.contains(":")) {
      broken.add(known);
    }
  }

  public Value whole() {
    return whole;
  }

  public boolean has(String key) {
    return broken.contains(key) || find(key).isPresent();
  }

  /** The key's value, unless the key is absent or has none. */
  public Optional<Value> find(String key) {
    return Optional.ofNullable(values.get(key))
        .filter(value -> !value.isNull() && !broken.contains(key));
  }

  /** The value of a key that must be there. The example shows the user what to add. */
  public Value require(String key, String example) {
    if (broken.contains(key)) {
      throw Problems.alreadyReported();
    }
    return find(key)
        .orElseThrow(
            () ->
                whole.error(
                    Words.quote(key) + " is missing", "Add it, as in " + key + ": " + example));
  }

  /** What the reader makes of the key's value. Nothing if there is none, or a mistake in it. */
  public <T> Optional<T> read(String key, Function<Value, T> reader) {
    return find(key).flatMap(value -> whole.problems().attempt(() -> reader.apply(value)));
  }

  /** Like {@link #read}, and reports a key that is absent. */
  public <T> Optional<T> readRequired(String key, String example, Function<Value, T> reader) {
    return whole.problems().attempt(() -> reader.apply(require(key, example)));
  }

  /** Reports each of these keys that is present, since it does not go with the rest. */
  public void forbid(List<String> keys, String cause, String advice) {
    keys.forEach(key -> find(key).ifPresent(value -> value.key().report(cause, advice)));
  }
}
