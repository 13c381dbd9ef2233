package dev.muster.reports.unstable.sweep;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A key of the scenario, and the values that it takes, as the user typed them. */
public record Parameter(String key, List<String> values) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)([eE]-?\\d)?");

  public Parameter {
    values = List.copyOf(values);
  }

  /** Whether the values can be placed on a scale. */
  public boolean isNumeric() {
    return values.stream().allMatch(NUMBER.asMatchPredicate());
  }

  /** Every choice of one value for each parameter; the last one changes fastest. */
  public static List<List<String>> combinations(List<Parameter> parameters) {
    List<List<String>> all = List.of(List.of());
    for (Parameter parameter : parameters) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      parameter.values.stream()
                          .map(value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return all;
  }

  /** One combination as {@code key=value} changes. */
  public static List<String> settings(List<Parameter> parameters, List<String> values) {
    return IntStream.range(0, parameters.size())
        .mapToObj(i -> parameters.get(i).key + "=" + values.get(i))
        .toList();
  }
}
