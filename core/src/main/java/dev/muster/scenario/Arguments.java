package dev.muster.scenario;

import java.util.List;

/** The value of an option that is a list of texts, such as a program and its arguments. */
public record Arguments(List<String> words) {
  public Arguments {
    words = List.copyOf(words);
  }
}
