package org.thalweg.internal.model.watergap.use;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.thalweg.internal.formats.time.Day;
import org.thalweg.internal.model.basin.Basin;
import org.thalweg.internal.model.engine.Today;
import org.thalweg.internal.model.watergap.input.Choice;
import org.thalweg.internal.model.watergap.input.Sources;
import org.thalweg.internal.model.watergap.land.Climate;

/**
 * What irrigated crops would consume: their evapotranspiration less the effective precipitation
 * (Müller Schmied et al. 2021, Eq. 1), as a mean for each month.
 */
final class Irrigation implements UseModel {
  static final int RAIN_DAYS = 10;

  private static final List<String> COVERS = List.of("irrPaddy", "irrNonPaddy");

  private final List<Crop> crops;
  private final List<Today> days;
  private final int cells;
  private final Map<Day, SectorUse> byMonth = new HashMap<>();
  private final Map<Day, Long> daysInRun;
  private final double[][] recentRain = new double[RAIN_DAYS][];

  private Irrigation(Basin basin, List<Crop> crops) {
    this.crops = crops;
    this.days = Today.all(basin.timeline());
    this.cells = basin.domain().cellCount();
    daysInRun =
        days.stream()
            .collect(Collectors.groupingBy(today -> month(today.day()), Collectors.counting()));
  }

  /** From the user's table of crops or from CWatM's irrigated covers, if there is either. */
  static Optional<UseModel> read(Sources sources, Climate climate, int year) {
    List<Crop> crops = new ArrayList<>();
    if (sources.has(Choice.CROP_TABLE.key())) {
      UseTable table = new UseTable(sources, Choice.CROP_TABLE);
      Supplier<double[]> warmest = () -> SownCrop.warmestSeason(sources, climate);
      table.rows().forEach(row -> crops.add(new SownCrop(sources, table, row, warmest)));
    } else {
      COVERS.stream()
          .filter(cover -> sources.has("fractionLandcover", "minCropKC", MappedCrop.key(cover)))
          .forEach(cover -> crops.add(new MappedCrop(sources, cover, year)));
    }
    if (crops.isEmpty()) {
      return Optional.empty();
    }
    Irrigation irrigation = new Irrigation(sources.basin(), crops);
    climate.visit((step, rain, celsius, demand) -> irrigation.addDay(step, rain, demand));
    return Optional.of(irrigation);
  }

  private void addDay(int step, double[] rain, double[] demand) {
    Today today = days.get(step);
    Day month = month(today.day());
    SectorUse use = byMonth.computeIfAbsent(month, unseen -> new SectorUse(cells));
    double unit = 0.001 / requireNonNull(daysInRun.get(month));
    recentRain[step % RAIN_DAYS] = rain.clone();
    for (Crop crop : crops) {
      int window = Math.min(crop.rainDays(), step + 1);
      for (int cell = 0; cell < cells; cell++) {
        double need =
            crop.area(cell) > 0 ? crop.coefficient(cell, today.dayOfYear()) * demand[cell] : 0;
        if (need > 0) {
          double sum = 0;
          for (int back = 0; back < window; back++) {
            sum += recentRain[(step - back) % RAIN_DAYS][cell];
          }
          use.add(cell, 0, crop.area(cell) * unit * Math.max(0, need - effective(sum / window)));
        }
      }
    }
  }

  /** The mm/d that crops can use of a mean precipitation, by the USDA's rule. */
  static double effective(double precipitation) {
    return precipitation < 8.3
        ? precipitation * (4.17 - 0.2 * precipitation) / 4.17
        : 4.17 + 0.1 * precipitation;
  }

  private static Day month(Day day) {
    return new Day(day.year(), day.month(), 1);
  }

  @Override
  public boolean isMonthly() {
    return true;
  }

  @Override
  public SectorUse around(Day day) {
    return requireNonNull(byMonth.get(month(day)));
  }
}
