package dev.muster.world;

import static java.util.Objects.requireNonNull;

import dev.muster.unstable.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A floor on which a robot moves by linear dynamics. A place is a state, named by its numbers with
 * commas between, such as {@code "1.5,2,0,0"}. Between two steps a robot moves in a straight line.
 *
 * @param robotSize the side of the upright square that holds a robot, around its position
 * @param regions for each label, the polytopes in which a state has it
 * @param obstacles convex polygons, which no part of a robot may touch
 */
public record ContinuousWorld(
    LinearDynamics dynamics,
    double robotSize,
    Map<String, List<Polytope>> regions,
    List<Polygon> obstacles)
    implements World {
  /** By how much a state may miss a bound, a region or the dynamics: room for rounding. */
  public static final double TOLERANCE = 1e-5;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

  public ContinuousWorld {
    Map<String, List<Polytope>> copy = new LinkedHashMap<>();
    regions.forEach((label, parts) -> copy.put(label, List.copyOf(parts)));
    regions = Collections.unmodifiableMap(copy);
    obstacles = List.copyOf(obstacles);
  }

  /** The name of a state, or the text of an input. */
  public static String nameOf(double... values) {
    return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(","));
  }

  /** The numbers in such a name, if it is one. */
  public static Optional<double[]> numbersIn(String name) {
    List<String> parts = Stream.of(name.split(",", -1)).map(String::strip).toList();
    return Optional.of(parts)
        .filter(all -> all.stream().allMatch(NUMBER.asMatchPredicate()))
        .map(all -> all.stream().mapToDouble(Double::parseDouble).toArray())
        .filter(numbers -> Arrays.stream(numbers).allMatch(Double::isFinite));
  }

  /** The state of a place that some continuous world contains. */
  public static double[] stateOf(String place) {
    return numbersIn(place).orElseThrow(() -> new IllegalArgumentException("no state: " + place));
  }

  public static Point positionOf(String place) {
    double[] state = stateOf(place);
    return new Point(state[0], state[1]);
  }

  /** The bounds on x. They hold the robot's centre. */
  public Extent width() {
    return dynamics.stateBounds().get(0);
  }

  /** The bounds on y. */
  public Extent height() {
    return dynamics.stateBounds().get(1);
  }

  /** A label's areas on the floor, for drawing. */
  public List<Polygon> outlines(String label) {
    return regions.getOrDefault(label, List.of()).stream()
        .flatMap(part -> part.outline(width(), height()).stream())
        .toList();
  }

  /** The floor that a robot holds from one place to the next. */
  public Sweep sweep(String from, String to) {
    return new Sweep(positionOf(from), positionOf(to), robotSize);
  }

  public boolean isClear(Sweep sweep) {
    return obstacles.stream().noneMatch(sweep::overlaps);
  }

  @Override
  public Set<String> labels() {
    return regions.keySet();
  }

  @Override
  public boolean contains(String place) {
    return numbersIn(place).filter(this::isWithinBounds).isPresent()
        && isClear(sweep(place, place));
  }

  @Override
  public Set<String> labelsAt(String place) {
    double[] state = stateOf(place);
    return labels().stream()
        .filter(
            label ->
                requireNonNull(regions.get(label)).stream().anyMatch(part -> part.contains(state)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean isWithinBounds(double[] state) {
    return state.length == dynamics.states()
        && IntStream.range(0, state.length)
            .allMatch(i -> dynamics.stateBounds().get(i).widened(TOLERANCE).contains(state[i]));
  }
}
