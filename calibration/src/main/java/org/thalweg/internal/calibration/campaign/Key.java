package org.thalweg.internal.calibration.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.internal.formats.gauge.Reading;

/** A key of settings.txt in the section where it belongs. All that there are, are listed here. */
public record Key(String section, String name) {
  public static final Key ROOT = new Key("DEFAULT", "Root");
  public static final Key ROOT_WINDOWS = new Key("DEFAULT", "RootPC");
  public static final Key ROOT_LINUX = new Key("DEFAULT", "RootLinux");
  public static final Key BASIN_FOLDER = new Key("DEFAULT", "Rootbasin");
  public static final Key START = new Key("DEFAULT", "ForcingStart");
  public static final Key END = new Key("DEFAULT", "ForcingEnd");
  public static final Key TIME_STEP = new Key("DEFAULT", "timeperiod");
  public static final Key SPIN_OFF_YEARS = new Key("DEFAULT", "SpinoffYears");
  public static final Key LEAST_YEARS = new Key("DEFAULT", "MinQlength");
  public static final Key STATIONS = new Key("ObservedData", "Qgis");
  public static final Key RECORD = new Key("ObservedData", "Qtss");
  public static final Key COLUMN = new Key("ObservedData", "Column");
  public static final Key TITLE = new Key("ObservedData", "Header");
  public static final Key VALIDATION_RECORD = new Key("Validate", "Qtss");
  public static final Key VALIDATION_START = new Key("Validate", "ValStart");
  public static final Key VALIDATION_END = new Key("Validate", "ValEnd");
  public static final Key TEMPLATES = new Key("Path", "Templates");
  public static final Key RESULTS = new Key("Path", "SubCatchmentPath");
  public static final Key RANGES = new Key("Path", "ParamRanges");
  public static final Key MODEL_SETTINGS = new Key("Templates", "ModelSettings");
  public static final Key FIRST_RUN = new Key("Option", "firstrun");
  public static final Key FIRST_SET = new Key("Option", "para_first");
  public static final Key BEST_RUN = new Key("Option", "bestrun");
  public static final Key MAXIMIZE = new Key("DEAP", "maximize");
  public static final Key PARALLEL = new Key("DEAP", "use_multiprocessing");
  public static final Key POOL_LIMIT = new Key("DEAP", "pool_limit");
  public static final Key GENERATIONS = new Key("DEAP", "ngen");
  public static final Key MU = new Key("DEAP", "mu");
  public static final Key LAMBDA = new Key("DEAP", "lambda_");
  public static final Key ALGORITHM = new Key("Search", "algorithm");
  public static final Key EVALUATIONS = new Key("Search", "evaluations");
  public static final Key POPULATION = new Key("Search", "population");
  public static final Key SEED = new Key("Search", "seed");
  public static final Key TIME_LIMIT = new Key("Search", "time_limit");
  public static final Key STAGNATION = new Key("Search", "stagnation");
  public static final Key LOG_SCALE = new Key("Search", "log_scale");
  public static final Key OBJECTIVE = new Key("Search", "objective");
  public static final Key COMBINE = new Key("Search", "combine_gauges");
  public static final Key BUDYKO_SHAPE = new Key("Search", "budyko_omega");

  public static final Key ANALYSE = new Key("Search", "analyse");
  public static final Key SENSITIVITY_METHOD = new Key("Sensitivity", "sensitivity_method");
  public static final Key MORRIS_TRAJECTORIES = new Key("Sensitivity", "morris_trajectories");
  public static final Key SOBOL_SAMPLES = new Key("Sensitivity", "sobol_samples");
  public static final Key FIX_BELOW = new Key("Sensitivity", "fix_below");
  public static final Key UNCERTAINTY_METHOD = new Key("Uncertainty", "uncertainty_method");
  public static final Key BAND_LEVEL = new Key("Uncertainty", "band_level");
  public static final Key GLUE_SAMPLES = new Key("Uncertainty", "glue_samples");
  public static final Key GLUE_THRESHOLD = new Key("Uncertainty", "glue_threshold");
  public static final Key MCMC_EVALUATIONS = new Key("Uncertainty", "mcmc_evaluations");
  public static final Key MCMC_CHAINS = new Key("Uncertainty", "mcmc_chains");
  public static final Key BOX_COX = new Key("Uncertainty", "box_cox");
  public static final Key MAX_AUTOCORRELATION = new Key("Uncertainty", "max_autocorrelation");

  private static final List<Key> OF_ANALYSES =
      List.of(
          ANALYSE,
          SENSITIVITY_METHOD,
          MORRIS_TRAJECTORIES,
          SOBOL_SAMPLES,
          FIX_BELOW,
          UNCERTAINTY_METHOD,
          BAND_LEVEL,
          GLUE_SAMPLES,
          GLUE_THRESHOLD,
          MCMC_EVALUATIONS,
          MCMC_CHAINS,
          BOX_COX,
          MAX_AUTOCORRELATION);

  private static final List<Key> OF_ONE_GAUGE =
      List.of(
          ROOT,
          ROOT_WINDOWS,
          ROOT_LINUX,
          BASIN_FOLDER,
          START,
          END,
          TIME_STEP,
          RECORD,
          TITLE,
          VALIDATION_RECORD,
          VALIDATION_START,
          VALIDATION_END,
          TEMPLATES,
          RESULTS,
          RANGES,
          MODEL_SETTINGS,
          FIRST_RUN,
          FIRST_SET,
          BEST_RUN,
          MAXIMIZE,
          PARALLEL,
          POOL_LIMIT,
          GENERATIONS,
          MU,
          LAMBDA,
          ALGORITHM,
          EVALUATIONS,
          POPULATION,
          SEED,
          TIME_LIMIT,
          STAGNATION,
          LOG_SCALE,
          OBJECTIVE,
          COMBINE,
          BUDYKO_SHAPE);

  /** Keys of the tool for many gauges, and those that only steer how CWatM's tools start runs. */
  private static final List<Key> OF_OTHER_TOOLS =
      Stream.of(
              Stream.of(SPIN_OFF_YEARS, LEAST_YEARS, STATIONS),
              in("ObservedData", "QgisOut"),
              in("Path", "Result", "CatchmentDataPath", "PCRHOME"),
              in("Templates", "RunModel"),
              in("Option", "delruns", "sharedmem"),
              in("DEAP", "select_best", "start_from_gen1"),
              in(
                  "MultiComputer",
                  "RunCwatm",
                  "RunCalib",
                  "RunCwatmLinux",
                  "RunCalibLinux",
                  "listPC"))
          .flatMap(keys -> keys)
          .toList();

  static final List<Key> ALL =
      Stream.of(
              OF_ONE_GAUGE,
              OF_ANALYSES,
              readingKeys("ObservedData"),
              readingKeys("Validate"),
              OF_OTHER_TOOLS)
          .flatMap(List::stream)
          .toList();

  static Stream<Key> in(String section, String... names) {
    return Arrays.stream(names).map(name -> new Key(section, name));
  }

  /** Those that say how a section's record is read. */
  static List<Key> readingKeys(String section) {
    return Arrays.stream(Reading.Option.values())
        .map(option -> new Key(section, option.key()))
        .toList();
  }

  /** As {@code --set} takes it. */
  @Override
  public String toString() {
    return section + "." + name;
  }
}
