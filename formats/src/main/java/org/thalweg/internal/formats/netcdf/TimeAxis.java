package org.thalweg.internal.formats.netcdf;

import org.thalweg.internal.formats.time.Calendar;
import org.thalweg.internal.formats.time.Day;

/** A time axis in days since an origin. */
record TimeAxis(Calendar calendar, Day origin) {
  static final String NAME = "time";

  double stamp(Day day) {
    return (double) (calendar.epochDay(day) - calendar.epochDay(origin));
  }
}
