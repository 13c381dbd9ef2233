package dev.muster.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A headless Chromium of its own, driven through the WebDriver protocol. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address;

  static boolean isInstalled() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(directory -> new File(directory, "chromedriver").canExecute());
  }

  Browser(Path downloads) throws IOException {
    driver = new ProcessBuilder("chromedriver", "--port=0").redirectErrorStream(true).start();
    try {
      address = "http://127.0.0.1:" + port() + "/session";
      List<String> flags = new ArrayList<>(FLAGS);
      if (System.getProperty("user.name").equals("root")) {
        flags.add("--no-sandbox");
      }
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions",
              Map.of(
                  "args",
                  flags,
                  "prefs",
                  Map.of("download.default_directory", downloads.toString())),
              "goog:loggingPrefs",
              Map.of("browser", "ALL", "performance", "ALL"));
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .get("sessionId")
                  .asText();
    } catch (RuntimeException failure) {
      driver.destroy();
      throw failure;
    }
  }

  private String port() {
    return driver
        .inputReader()
        .lines()
        .flatMap(line -> STARTED.matcher(line).results())
        .map(match -> match.group(1))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("chromedriver did not start"));
  }

  /** Opens a file, with empty logs. */
  void open(Path file) {
    log("browser");
    log("performance");
    post("/url", Map.of("url", file.toUri().toString()));
  }

  /** The value of a JavaScript expression; of a promise, what it comes to. */
  JsonNode evaluate(String expression) {
    return post(
        "/execute/sync", Map.of("script", "return " + expression.strip(), "args", List.of()));
  }

  void click(String selector) {
    post(element(selector) + "/click", Map.of());
  }

  void press(String selector, String keys) {
    post(element(selector) + "/value", Map.of("text", keys));
  }

  private String element(String selector) {
    return "/element/"
        + post("/element", Map.of("using", "css selector", "value", selector))
            .elements()
            .next()
            .asText();
  }

  /** Sends a command of the DevTools protocol. */
  JsonNode devTools(String command, Map<String, ?> parameters) {
    return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  List<String> consoleMessages() {
    return log("browser");
  }

  /** The address of everything that the page has asked for, itself included. */
  List<String> requests() throws IOException {
    List<String> addresses = new ArrayList<>();
    for (String entry : log("performance")) {
      JsonNode event = JSON.readTree(entry).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        addresses.add(event.at("/params/request/url").asText());
      }
    }
    return addresses;
  }

  private List<String> log(String type) {
    return post("/se/log", Map.of("type", type)).findValuesAsText("message");
  }

  private JsonNode post(String path, Map<String, ?> body) {
    return send("POST", path, JSON.valueToTree(body).toString());
  }

  private JsonNode send(String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .timeout(Duration.ofMinutes(2))
            .build();
    try {
      HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() != 200) {
        throw new IllegalStateException(path + ": " + response.body());
      }
      return JSON.readTree(response.body()).get("value");
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(path, failure);
    }
  }

  @Override
  public void close() {
    try {
      send("DELETE", "", "");
    } finally {
      driver.destroy();
    }
  }
}
