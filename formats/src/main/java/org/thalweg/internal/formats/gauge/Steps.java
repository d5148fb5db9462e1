package org.thalweg.internal.formats.gauge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.internal.formats.InputException;
import org.thalweg.internal.formats.Warnings;
import org.thalweg.internal.formats.gauge.GaugeRecord.Resolution;
import org.thalweg.internal.formats.gauge.RawRecord.Sample;
import org.thalweg.internal.formats.text.Decimals;
import org.thalweg.internal.formats.time.Calendar;
import org.thalweg.internal.formats.time.Day;

/** Puts samples in order of time, tells their step, and makes daily means of finer ones. */
final class Steps {
  private final Path file;

  /** In order, with one for each stamp. Gaps are still there, as they too show the step. */
  private final List<Sample> samples = new ArrayList<>();

  Steps(Path file, List<Sample> unsorted) {
    this.file = file;
    List<Sample> sorted = new ArrayList<>(unsorted);
    sorted.sort(Comparator.comparing(Sample::day).thenComparingDouble(Sample::minute));
    requireRealDays(sorted);
    for (Sample sample : sorted) {
      int last = samples.size() - 1;
      if (last >= 0
          && samples.get(last).day().equals(sample.day())
          && samples.get(last).minute() == sample.minute()) {
        samples.set(last, reconcile(samples.get(last), sample));
      } else {
        samples.add(sample);
      }
    }
  }

  /** A model with a 360-day calendar has a 30 February, and never a 31st. */
  private void requireRealDays(List<Sample> sorted) {
    boolean thirtyDayMonths =
        sorted.size() >= 360 && sorted.stream().noneMatch(sample -> sample.day().day() == 31);
    for (Sample sample : sorted) {
      Day day = sample.day().day() == 0 ? first(sample.day()) : sample.day();
      boolean real =
          Calendar.STANDARD.contains(day) || (thirtyDayMonths && Calendar.DAYS_360.contains(day));
      if (!real && !Double.isNaN(sample.value())) {
        throw new InputException(place(sample), "there is no such date as " + day, "Correct it.");
      }
    }
  }

  private Sample reconcile(Sample one, Sample other) {
    if (Double.isNaN(one.value())) {
      return other;
    }
    if (!Double.isNaN(other.value()) && one.value() != other.value()) {
      throw new InputException(
          place(other),
          one.day()
              + " is a duplicate with another value: "
              + Decimals.brief(other.value())
              + " here, and "
              + Decimals.brief(one.value())
              + (one.line() > 0 ? " in line " + one.line() : " before"),
          "Remove the wrong row; if the file holds several stations or quantities, keep one.");
    }
    return one;
  }

  private String place(Sample sample) {
    return file + (sample.line() > 0 ? ", line " + sample.line() : "");
  }

  /** Monthly if each month has one sample at most, and all at its start, middle or end. */
  Resolution resolution() {
    List<Day> days = samples.stream().map(Sample::day).toList();
    if (days.stream().distinct().count() < days.size()) {
      return Resolution.SUB_DAILY;
    }
    boolean onceAMonth = days.stream().map(Steps::first).distinct().count() == days.size();
    boolean alike =
        days.stream().allMatch(day -> day.day() <= 1)
            || days.stream().allMatch(day -> day.day() >= 14 && day.day() <= 17)
            || days.stream().allMatch(day -> day.day() >= 28);
    if (!onceAMonth || !alike || (days.size() == 1 && days.get(0).day() > 0)) {
      return Resolution.DAILY;
    }
    boolean onceAYear = days.size() > 2 && days.stream().map(Day::month).distinct().count() == 1;
    return onceAYear ? Resolution.YEARLY : Resolution.MONTHLY;
  }

  /** The values without gaps: one for each day, or dated on the first of their month or year. */
  List<Sample> values(Warnings warnings) {
    List<Sample> valid = samples.stream().filter(sample -> !Double.isNaN(sample.value())).toList();
    Resolution resolution = resolution();
    if (resolution == Resolution.DAILY || resolution == Resolution.SUB_DAILY) {
      valid.stream()
          .filter(sample -> sample.day().day() == 0)
          .findFirst()
          .ifPresent(this::refuseMonth);
    }
    return switch (resolution) {
      case SUB_DAILY -> dailyMeans(valid, warnings);
      case DAILY -> valid;
      case MONTHLY ->
          valid.stream().map(s -> new Sample(first(s.day()), 0, s.value(), s.line())).toList();
      case YEARLY ->
          valid.stream()
              .map(s -> new Sample(new Day(s.day().year(), 1, 1), 0, s.value(), s.line()))
              .toList();
    };
  }

  private void refuseMonth(Sample sample) {
    throw new InputException(
        place(sample), "the date has no day, unlike the others", "Correct it.");
  }

  /** A day with fewer than half the values of each day next to it is too incomplete for a mean. */
  private List<Sample> dailyMeans(List<Sample> valid, Warnings warnings) {
    List<List<Sample>> days = new ArrayList<>();
    for (Sample sample : valid) {
      if (days.isEmpty() || !days.get(days.size() - 1).get(0).day().equals(sample.day())) {
        days.add(new ArrayList<>());
      }
      days.get(days.size() - 1).add(sample);
    }
    List<Sample> means = new ArrayList<>();
    for (int i = 0; i < days.size(); i++) {
      int before = days.get(i > 0 ? i - 1 : Math.min(1, days.size() - 1)).size();
      int after = i + 1 < days.size() ? days.get(i + 1).size() : before;
      List<Sample> day = days.get(i);
      if (2 * day.size() >= Math.min(before, after)) {
        means.add(
            day.get(0).withValue(day.stream().mapToDouble(Sample::value).average().orElseThrow()));
      }
    }
    if (means.size() < days.size()) {
      warnings.warn(
          file
              + ": "
              + (days.size() - means.size())
              + " days have too few values for a mean, and are left out.");
    }
    return means;
  }

  private static Day first(Day day) {
    return new Day(day.year(), day.month(), 1);
  }
}
