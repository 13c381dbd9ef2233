import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.reports.results.Results;
import dev.muster.scenario.Scenario;
import dev.muster.sim.Campaign;
import java.nio.file.Path;

public class Compare {
  public static void main(String[] arguments) {
    Scenario scenario = Scenarios.load(Path.of(arguments[0]));
    Campaign campaign = new Campaign(scenario, new Planning(scenario).planAll());
    Results results = Results.of(campaign);
    for (var strategy : results.strategies()) {
      System.out.println(strategy.name() + ": " + strategy.ok() + " of " + strategy.runs());
    }
  }
}
