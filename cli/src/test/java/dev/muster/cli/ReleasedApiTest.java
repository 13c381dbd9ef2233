package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.planning.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The API of the first release, as {@link Signatures} listed it. Never edit the list. */
class ReleasedApiTest {
  /** What the pom of each of its modules led to. */
  private static final Map<String, List<String>> REACHED =
      Map.of(
          "core",
          List.of("core"),
          "planner",
          List.of("planner", "core"),
          "sim",
          List.of("sim", "core"),
          "reports",
          List.of("reports", "sim", "core"));

  private record Released(String module, String name, List<String> lines) {}

  private static List<Released> released() throws IOException {
    List<Released> classes = new ArrayList<>();
    for (String line :
        Files.readAllLines(Muster.ROOT.resolve("cli/src/test/resources/api-0.1.0.txt"))) {
      if (line.startsWith(" ")) {
        classes.get(classes.size() - 1).lines().add(line.strip());
      } else {
        String[] words = line.split(" ", 2);
        classes.add(new Released(words[0], words[1], new ArrayList<>()));
      }
    }
    assertThat(classes).isNotEmpty();
    return classes;
  }

  private static List<String> breaks(List<String> before, Class<?> type) {
    Set<String> now = Signatures.isApi(type) ? Signatures.of(type) : Set.of();
    Stream<String> lost =
        before.stream()
            .filter(line -> !line.startsWith(Signatures.DEMANDED))
            .filter(
                line ->
                    !now.contains(line) && !now.contains(line.replace(Signatures.PROTECTED, "")))
            .map(line -> type.getName() + " lost: " + line);
    Stream<String> demanded =
        now.stream()
            .filter(
                line ->
                    before.contains("extensible")
                        && line.startsWith(Signatures.DEMANDED)
                        && !before.contains(line))
            .map(line -> type.getName() + " now " + line);
    return Stream.concat(lost, demanded).toList();
  }

  @Test
  void nothingIsLostAndNoImplementationNeedsANewMethod()
      throws IOException, ClassNotFoundException {
    List<String> breaks = new ArrayList<>();
    for (Released type : released()) {
      breaks.addAll(breaks(type.lines(), Signatures.load(type.name())));
    }
    assertThat(breaks).isEmpty();
  }

  @Test
  void theComparisonSeesALostMethodAndANewAbstractOne() {
    List<String> before = new ArrayList<>(Signatures.of(Planner.class));
    assertThat(before.remove("demands name()")).isTrue();
    before.add("int gone()");
    assertThat(breaks(before, Planner.class))
        .containsExactly(
            Planner.class.getName() + " lost: int gone()",
            Planner.class.getName() + " now demands name()");
  }

  @Test
  void eachModuleStillLeadsToItsClasses() throws Exception {
    for (String module : REACHED.keySet()) {
      Set<String> reached = withDependencies(module);
      for (Released type : released()) {
        String source = type.name().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
        if (REACHED.get(module).contains(type.module())) {
          assertThat(reached)
              .as("muster-%s leads to %s", module, type.name())
              .anyMatch(
                  each -> Files.exists(Muster.ROOT.resolve(each + "/src/main/java/" + source)));
        }
      }
    }
  }

  /** The modules that a dependency on this one lets a project compile against. */
  private static Set<String> withDependencies(String module) throws Exception {
    XPath xpath = XPathFactory.newInstance().newXPath();
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Muster.ROOT.resolve(module + "/pom.xml").toFile());
    assertThat(xpath.evaluate("/project/artifactId", pom)).isEqualTo("muster-" + module);
    NodeList artifacts =
        (NodeList)
            xpath.evaluate(
                "/project/dependencies/dependency[groupId='dev.muster' and not(optional='true') and not(scope!='compile')]/artifactId",
                pom,
                XPathConstants.NODESET);
    Set<String> modules = new HashSet<>(Set.of(module));
    for (int i = 0; i < artifacts.getLength(); i++) {
      modules.addAll(withDependencies(artifacts.item(i).getTextContent().replace("muster-", "")));
    }
    return modules;
  }
}
