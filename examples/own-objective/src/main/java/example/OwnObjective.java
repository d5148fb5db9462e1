package example;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thalweg.*;

public class OwnObjective {
  public static void main(String[] arguments) {
    Basin basin = Basin.load(Path.of(arguments[0]));
    for (Run run : basin.evaluate(List.of(Map.of("crop", 0.9), Map.of("crop", 1.4)))) {
      System.out.println("crop " + run.parameters().get("crop") + ": KGE " + run.kge());
    }
    Loss relativeError =
        (simulated, observed) -> {
          double sum = 0;
          for (int i = 0; i < observed.length; i++) {
            sum += Math.abs(simulated[i] - observed[i]) / (observed[i] + 1);
          }
          return sum / observed.length;
        };
    Search search = Search.ofCampaign().withAlgorithm("cmaes").withEvaluations(320).withSeed(1);
    Run best = basin.calibrate(search.minimising(relativeError)).best();
    System.out.println("calibrated: KGE " + best.kge() + " with " + best.parameters());
  }
}
