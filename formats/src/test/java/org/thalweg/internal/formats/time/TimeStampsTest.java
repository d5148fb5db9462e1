package org.thalweg.internal.formats.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeStampsTest {
  private static TimeStamps parse(String units, String calendar, double stamp) {
    return TimeStamps.parse("here", units, calendar, new double[] {stamp});
  }

  @ParameterizedTest
  @CsvSource({
    "Days since 1901-01-01, standard, 36525, 2001-01-01",
    "days since 2001-1-1, gregorian, 1.5, 2001-01-02",
    "days since 2001-01-01 12:00:00, standard, 0.5, 2001-01-02",
    "days since 2001-01-01, standard, 0.9999999, 2001-01-02",
    "hours since 2001-01-01T00:00:00Z, standard, -1, 2000-12-31",
    "seconds since 1970-01-01 00:00:00 +00:00, standard, 86400, 1970-01-02",
    "nanoseconds since 1970-01-01, proleptic_gregorian, 8.64e13, 1970-01-02",
    "hours since 1-1-1 00:00:0.0, standard, 17067072, 1948-01-01",
    "days since 2004-02-28, noleap, 1, 2004-03-01",
    "days since 2004-02-28, 360_day, 2, 2004-02-30",
    "months since 1960-11-15, standard, 14.5, 1962-01-01",
    "years since 1901, standard, 100, 2001-01-01"
  })
  void aStampFallsOnItsDay(String units, String calendar, double stamp, String day) {
    assertThat(parse(units, calendar, stamp).day(0)).hasToString(day);
  }

  @Test
  void whatCannotBeDatedIsRefused() {
    assertThatThrownBy(() -> parse("weeks since 2001-01-01", "standard", 0))
        .hasMessageContaining("cdo -r setreftime");
    assertThatThrownBy(() -> parse("days since 2001-01-01", "julian", 0))
        .hasMessageContaining("julian");
    assertThatThrownBy(() -> parse("days since 2001-01-01", "standard", Double.NaN))
        .hasMessageContaining("record 1");
  }
}
