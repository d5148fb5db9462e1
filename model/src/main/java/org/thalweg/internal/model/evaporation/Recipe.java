package org.thalweg.internal.model.evaporation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A method, and the kind of weather data that feeds it.
 *
 * @param humidity the input that gives the vapour pressure, where that is needed
 * @param estimatesLongWave whether the net long-wave loss comes from cloudiness and humidity, and
 *     the psychrometric constant from elevation
 */
public record Recipe(Method method, Term humidity, boolean estimatesLongWave) {
  /** Whether the vapour pressure enters the result. */
  public boolean usesHumidity() {
    return method.needsWind() || (method.needsRadiation() && estimatesLongWave);
  }

  /** The terms that the result depends on. */
  public Set<Term> inputs() {
    Set<Term> inputs = EnumSet.of(Term.TEMPERATURE);
    if (method != Method.HAMON) {
      inputs.addAll(List.of(Term.MIN_TEMPERATURE, Term.MAX_TEMPERATURE));
    }
    if (method.needsRadiation()) {
      inputs.addAll(List.of(Term.SHORT_WAVE, Term.LAND_ALBEDO, Term.WATER_ALBEDO));
      inputs.add(estimatesLongWave ? Term.ELEVATION : Term.LONG_WAVE);
    }
    if (!method.needsRadiation() || (estimatesLongWave && method != Method.MILLY_DUNNE)) {
      inputs.add(Term.LATITUDE);
    }
    if (usesHumidity()) {
      inputs.add(humidity);
    }
    if (usesPressure()) {
      inputs.add(Term.PRESSURE);
    }
    inputs.addAll(
        switch (method) {
          case PENMAN_MONTEITH -> List.of(Term.WIND);
          case PENMAN_MONTEITH_CO2 -> List.of(Term.WIND, Term.CARBON_DIOXIDE);
          case PRIESTLEY_TAYLOR -> List.of(Term.ELEVATION);
          case THORNTHWAITE -> List.of(Term.HEAT_INDEX);
          default -> List.<Term>of();
        });
    return inputs;
  }

  private boolean usesPressure() {
    return (method.needsWind() && !estimatesLongWave)
        || (usesHumidity() && humidity == Term.SPECIFIC_HUMIDITY);
  }
}
