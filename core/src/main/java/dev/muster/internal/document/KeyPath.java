package dev.muster.internal.document;

import java.util.List;
import java.util.Optional;

/**
 * The way to a value, such as {@code robots[0].start}. An item of a list is picked by its number
 * from 0 or by its {@code name}, and a key that holds dots is matched whole.
 */
record KeyPath(String text) {
  /** The child of a node that a path begins with. */
  record Match(int index, KeyPath rest) {}

  static KeyPath parse(String path) {
    return new KeyPath(path.strip().replaceAll("\\[(\\d+)]", ".$1"));
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  String first() {
    int dot = text.indexOf('.');
    return dot < 0 ? text : text.substring(0, dot);
  }

  KeyPath after(String key) {
    return new KeyPath(text.substring(Math.min(text.length(), key.length() + 1)));
  }

  Optional<Match> match(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return longest(mapping.pairs().stream().map(Node.Pair::key).toList());
    }
    if (!(node instanceof Node.Sequence sequence)) {
      return Optional.empty();
    }
    if (first().matches("\\d{1,9}") && Integer.parseInt(first()) < sequence.items().size()) {
      return Optional.of(new Match(Integer.parseInt(first()), after(first())));
    }
    return matchName(sequence);
  }

  Optional<Match> matchName(Node.Sequence sequence) {
    return longest(sequence.items().stream().map(KeyPath::nameOf).toList());
  }

  private static Node nameOf(Node item) {
    if (item instanceof Node.Mapping mapping) {
      for (Node.Pair pair : mapping.pairs()) {
        if (pair.hasKey("name")) {
          return pair.value();
        }
      }
    }
    return item;
  }

  private Optional<Match> longest(List<Node> names) {
    Match best = null;
    for (int index = 0; index < names.size(); index++) {
      if (names.get(index) instanceof Node.Scalar name
          && (text.equals(name.text()) || text.startsWith(name.text() + "."))) {
        KeyPath rest = after(name.text());
        if (best == null || rest.text.length() < best.rest().text.length()) {
          best = new Match(index, rest);
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
