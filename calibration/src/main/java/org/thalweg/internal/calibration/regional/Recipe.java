package org.thalweg.internal.calibration.regional;

import java.util.List;
import org.thalweg.internal.calibration.chain.ChainJob;
import org.thalweg.internal.calibration.regional.descriptors.Descriptors;
import org.thalweg.internal.calibration.regional.descriptors.Sources;
import org.thalweg.internal.calibration.regional.methods.Donor;
import org.thalweg.internal.calibration.regional.methods.DonorRule;
import org.thalweg.internal.calibration.regional.methods.Estimate;
import org.thalweg.internal.calibration.regional.methods.Method;
import org.thalweg.internal.calibration.regional.methods.Methods;
import org.thalweg.internal.calibration.regional.methods.Searches;
import org.thalweg.internal.calibration.regional.methods.Training;
import org.thalweg.internal.calibration.stations.GaugedBasin;
import org.thalweg.internal.calibration.stations.SubBasins;
import org.thalweg.internal.formats.Warnings;

/** How methods are set up. */
public record Recipe(DonorRule donors, Sources sources) {
  /** The descriptors that the methods can use; flaws are only told if one of them does. */
  Descriptors descriptors(
      GaugedBasin gauged, SubBasins subBasins, List<Methods> methods, Warnings warnings) {
    return sources
        .read(gauged.basin(), subBasins.list(), warnings)
        .usableIn(
            subBasins.gaugedCells(),
            methods.stream().anyMatch(Methods::describes) ? warnings : Warnings.IGNORE);
  }

  /**
   * Fills the ungauged cells of a chain's maps by a method, with the chain's sub-basins as donors.
   */
  public ChainJob.Filling filling(GaugedBasin gauged, Methods method, Warnings warnings) {
    SubBasins subBasins = new SubBasins(gauged.basin(), gauged.stations());
    Descriptors descriptors = descriptors(gauged, subBasins, List.of(method), warnings);
    return (links, seed, workers) -> {
      warnings.note("Filling the ungauged cells by the method " + method + ".");
      Training training =
          new Training(
              gauged.stations(),
              new Searches(gauged, seed, workers, warnings),
              descriptors,
              () -> links.stream().map(Donor::of).toList());
      try {
        Estimate estimate = method.with(donors).fit(training);
        if (!estimate.equation().isEmpty()) {
          warnings.note(estimate.equation());
        }
        return estimate.maps();
      } catch (Method.Unfit unfit) {
        throw unfit.asInput(
            "--fill " + method + " (the stations are done, and --resume keeps them)");
      }
    };
  }
}
