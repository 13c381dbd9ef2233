package dev.muster.sim.internal.scene;

import dev.muster.scenario.Requirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Labels that hold in exactly the same places, and so need only one colour.
 *
 * @param places in the world's order
 */
record Region(String name, Set<String> places, String colour) {
  private static final int MOST_NAMES = 3;

  /**
   * The regions of a world. When colours run out, labels that the mission names get them first.
   *
   * @param placesByLabel where each label holds
   */
  static List<Region> of(Map<String, Set<String>> placesByLabel, List<Requirement> mission) {
    Set<String> named = new HashSet<>();
    mission.forEach(
        requirement ->
            Pattern.compile("[\\p{L}\\p{N}_]+|\"([^\"]*)\"")
                .matcher(requirement.formula().toString())
                .results()
                .forEach(word -> named.add(word.group(word.group(1) == null ? 0 : 1))));
    Map<Set<String>, List<String>> labelsByPlaces = new LinkedHashMap<>();
    placesByLabel.keySet().stream()
        .sorted(Comparator.comparing(label -> !named.contains(label)))
        .forEach(
            label ->
                labelsByPlaces
                    .computeIfAbsent(placesByLabel.get(label), places -> new ArrayList<>())
                    .add(label));
    List<Region> regions = new ArrayList<>();
    labelsByPlaces.forEach(
        (places, labels) ->
            regions.add(new Region(nameOf(labels), places, colourOf(regions.size()))));
    return regions;
  }

  /** An entry for each region with a colour of its own, and one for all the rest. */
  static List<Swatch> legend(List<Region> regions) {
    List<Swatch> legend = new ArrayList<>();
    regions.stream()
        .filter(Region::hasOwnColour)
        .forEach(region -> legend.add(new Swatch(region.name, region.colour)));
    int others = regions.size() - legend.size();
    if (others > 0) {
      String name = others == 1 ? regions.get(legend.size()).name : others + " other regions";
      legend.add(new Swatch(name, Palette.OTHER_REGIONS));
    }
    return legend;
  }

  boolean hasOwnColour() {
    return !colour.equals(Palette.OTHER_REGIONS);
  }

  /** The name for the map, where there is room for one label only. */
  String shortName() {
    int comma = name.indexOf(", ");
    return comma < 0 ? name : name.substring(0, comma);
  }

  private static String colourOf(int rank) {
    return rank < Palette.REGIONS.size() ? Palette.REGIONS.get(rank) : Palette.OTHER_REGIONS;
  }

  private static String nameOf(List<String> labels) {
    return labels.size() <= MOST_NAMES
        ? String.join(", ", labels)
        : String.join(", ", labels.subList(0, MOST_NAMES)) + " +" + (labels.size() - MOST_NAMES);
  }
}
