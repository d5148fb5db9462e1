package org.thalweg.internal.formats.gauge;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.formats.gauge.RawRecord.Sample;
import org.thalweg.internal.formats.time.Calendar;

/** Reads a dated record from a table, a workbook, a .tss or a NetCDF file. */
public final class GaugeFile {
  /** A bracket that holds a unit, though none of discharge that we know. */
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)[\\[(]\\s*+([cm]?m|ft|in|.?c|m.?3|hm.?3|[\\w³^ ]{1,10}/[\\w ]{1,6})\\s*+[\\])]");

  private final Path file;
  private final Reading reading;
  private final Warnings warnings;
  private final RawRecord raw;

  private GaugeFile(Path file, Reading reading, Warnings warnings) {
    this.file = file;
    this.reading = reading;
    this.warnings = warnings;
    this.raw =
        NetcdfRecord.isOne(file)
            ? new NetcdfRecord(file, reading).read()
            : new TableRecord(file, reading, warnings).read();
  }

  /** A record of discharge, in m³/s. */
  public static GaugeRecord discharge(Path file, Reading reading, Warnings warnings) {
    return new GaugeFile(file, reading, warnings).asDischarge();
  }

  /** A record of any other quantity, in the unit that it has. */
  public static GaugeRecord anySeries(Path file, Reading reading, Warnings warnings) {
    GaugeFile source = new GaugeFile(file, reading, warnings);
    List<Sample> samples = new Gaps(file, reading, warnings).inAnySeries(source.raw.samples());
    return source.record(samples, "as written", Sample::value);
  }

  private GaugeRecord asDischarge() {
    Optional<FlowUnit> known = unit();
    FlowUnit unit = known.orElse(FlowUnit.M3_PER_S);
    if (unit.needsArea() && reading.areaKm2().isEmpty()) {
      throw new InputException(
          file.toString(),
          "values in " + unit + " need the catchment's area",
          "Give it in km² with " + reading.howToGive(Reading.Option.AREA) + ".");
    }
    double area = reading.areaKm2().orElse(Double.NaN);
    String note = unit == FlowUnit.M3_PER_S ? "" : " (converted to m3/s)";
    return record(
        new Gaps(file, reading, warnings).inDischarge(raw.samples()),
        unit + (known.isEmpty() ? " (assumed, as the file states none)" : note),
        s ->
            unit.convert(
                s.value(), area, Calendar.STANDARD.daysInMonth(s.day().year(), s.day().month())));
  }

  /** The user's word counts, and else that of the text nearest to the values. */
  private Optional<FlowUnit> unit() {
    String heading = raw.unitHints().get(0);
    List<FlowUnit> stated =
        FlowUnit.named(heading)
            .map(List::of)
            .orElseGet(
                () ->
                    raw.unitHints().stream()
                        .map(FlowUnit::mentionedIn)
                        .filter(units -> !units.isEmpty())
                        .findFirst()
                        .orElse(List.of()));
    Optional<FlowUnit> given = reading.unit();
    if (given.isPresent()) {
      if (!stated.isEmpty() && !stated.contains(given.get())) {
        warnings.warn(
            file + " states " + stated.get(0) + ", but is read as " + given.get() + ", as asked.");
      }
      return given;
    }
    Matcher other = OTHER_UNIT.matcher(heading);
    if (FlowUnit.named(heading).isEmpty() && other.find()) {
      throw openUnit(
          "column "
              + raw.column()
              + " is in "
              + other.group(1)
              + ", which is no known unit of discharge");
    }
    if (stated.size() > 1) {
      throw openUnit("the file mentions several units, " + stated);
    }
    return stated.stream().findFirst();
  }

  private InputException openUnit(String cause) {
    return new InputException(
        file.toString(),
        cause,
        "Give one of "
            + List.of(FlowUnit.values())
            + " with "
            + reading.howToGive(Reading.Option.UNIT)
            + ".");
  }

  private GaugeRecord record(List<Sample> samples, String unit, ToDoubleFunction<Sample> value) {
    Steps steps = new Steps(file, samples);
    List<GaugeRecord.Value> values =
        steps.values(warnings).stream()
            .map(s -> new GaugeRecord.Value(s.day(), value.applyAsDouble(s)))
            .toList();
    if (values.isEmpty() && reading.needsValues()) {
      throw new InputException(
          file.toString(),
          "column " + raw.column() + " has no valid value",
          "Check the file, or name another with " + reading.howToGive(Reading.Option.COLUMN) + ".");
    }
    int missing = (int) samples.stream().filter(sample -> Double.isNaN(sample.value())).count();
    return new GaugeRecord(file, raw.column(), unit, steps.resolution(), values, missing);
  }
}
