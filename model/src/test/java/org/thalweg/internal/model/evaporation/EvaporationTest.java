package org.thalweg.internal.model.evaporation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EvaporationTest {
  private static final int CELLS = 37;

  /** A summer day at 50° N. */
  private static Map<Term, Double> summer() {
    Map<Term, Double> day = new EnumMap<>(Term.class);
    day.putAll(
        Map.of(Term.TEMPERATURE, 18.0, Term.MIN_TEMPERATURE, 12.0, Term.MAX_TEMPERATURE, 25.0));
    day.putAll(
        Map.of(Term.SHORT_WAVE, 250 * 0.0864, Term.LONG_WAVE, 340 * 0.0864, Term.WIND, 3 * 0.749));
    day.putAll(
        Map.of(Term.PRESSURE, 98.0, Term.RELATIVE_HUMIDITY, 70.0, Term.SPECIFIC_HUMIDITY, 0.009));
    day.putAll(Map.of(Term.LAND_ALBEDO, 0.23, Term.WATER_ALBEDO, 0.05, Term.ELEVATION, 300.0));
    day.putAll(Map.of(Term.LATITUDE, 50.0, Term.CARBON_DIOXIDE, 600.0, Term.HEAT_INDEX, 40.0));
    return day;
  }

  /** Only the recipe's inputs are given, so one that it forgot to list shows. */
  private static Evaporation computed(Recipe recipe, Map<Term, Double> weather, int dayOfYear) {
    Evaporation evaporation = new Evaporation(recipe, 1, false);
    recipe.inputs().forEach(term -> evaporation.set(term, new double[] {weather.get(term)}));
    evaporation.compute(dayOfYear);
    return evaporation;
  }

  private static double millimetres(Evaporation evaporation) {
    return 1000 * evaporation.get(Term.REFERENCE_EVAPOTRANSPIRATION)[0];
  }

  @ParameterizedTest
  @CsvSource({
    "1, RELATIVE_HUMIDITY, false, 3.55507372, 4.43360140",
    "1, SPECIFIC_HUMIDITY, false, 3.88633945, 4.76486713",
    "1, RELATIVE_HUMIDITY, true, 4.19669447, 5.07717751",
    "2, RELATIVE_HUMIDITY, false, 3.39179714, 4.65695779",
    "3, RELATIVE_HUMIDITY, false, 3.41582548, 4.25994222",
    "4, RELATIVE_HUMIDITY, false, 3.21343672, 5.05382320",
    "5, RELATIVE_HUMIDITY, false, 5.29683295, 6.35619954",
    "hargreaves, RELATIVE_HUMIDITY, false, 5.09448462, 6.11338154",
    "hamon, RELATIVE_HUMIDITY, false, 3.39494066, 4.07392879"
  })
  void aSummerDayByEachMethod(
      String modus, Term humidity, boolean estimate, double grass, double water) {
    Evaporation day =
        computed(new Recipe(Method.of(modus).orElseThrow(), humidity, estimate), summer(), 182);
    assertThat(millimetres(day)).isCloseTo(grass, within(2e-8));
    assertThat(1000 * day.get(Term.OPEN_WATER_EVAPORATION)[0]).isCloseTo(water, within(2e-8));
  }

  @Test
  void theSunAsInExamples8And9OfFao56() {
    Sun sun = new Sun(1, false);
    sun.shine(cell -> -20, 246);
    assertThat(sun.radiation.get(0)).isCloseTo(32.2, within(0.05));
    assertThat(sun.dayLength.get(0)).isCloseTo(11.7, within(0.05));
  }

  @Test
  void thePolarSunNeitherRisesNorSets() {
    Sun sun = new Sun(2, false);
    sun.shine(cell -> cell == 0 ? 80 : -80, 172);
    assertThat(sun.dayLength.toArray()).containsExactly(24, 0);
  }

  /** Brussels on 6 July. CWatM's departures from the book stay within its one decimal. */
  @Test
  void penmanMonteithAsInExample18OfFao56() {
    Map<Term, Double> brussels = summer();
    brussels.putAll(
        Map.of(Term.TEMPERATURE, 16.9, Term.MIN_TEMPERATURE, 12.3, Term.MAX_TEMPERATURE, 21.5));
    brussels.putAll(Map.of(Term.SHORT_WAVE, 22.07, Term.WIND, 2.078, Term.VAPOUR_PRESSURE, 1.409));
    brussels.putAll(Map.of(Term.ELEVATION, 100.0, Term.LATITUDE, 50.8));
    Recipe recipe = new Recipe(Method.PENMAN_MONTEITH, Term.VAPOUR_PRESSURE, true);
    assertThat(millimetres(computed(recipe, brussels, 187))).isCloseTo(3.88, within(0.05));
  }

  /** Lyon in July. */
  @Test
  void hargreavesAsInExample20OfFao56() {
    Map<Term, Double> lyon = summer();
    lyon.putAll(
        Map.of(Term.MIN_TEMPERATURE, 14.8, Term.MAX_TEMPERATURE, 26.6, Term.LATITUDE, 45.72));
    Recipe recipe = new Recipe(Method.HARGREAVES, Term.VAPOUR_PRESSURE, false);
    assertThat(millimetres(computed(recipe, lyon, 196))).isCloseTo(5.0, within(0.05));
  }

  @Test
  void thornthwaiteIsNothingInFrostAndAParabolaInHeat() {
    Recipe recipe = new Recipe(Method.THORNTHWAITE, Term.VAPOUR_PRESSURE, false);
    Map<Term, Double> day = summer();
    day.putAll(
        Map.of(Term.TEMPERATURE, -5.0, Term.MIN_TEMPERATURE, -9.0, Term.MAX_TEMPERATURE, -1.0));
    assertThat(millimetres(computed(recipe, day, 10))).isZero();
    day.putAll(
        Map.of(
            Term.TEMPERATURE,
            30.0,
            Term.MIN_TEMPERATURE,
            30.0,
            Term.MAX_TEMPERATURE,
            30.0,
            Term.LATITUDE,
            0.0));
    assertThat(millimetres(computed(recipe, day, 10)))
        .isCloseTo(164.35 * 12 / 364.386, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void vectorsGiveTheSameBits(Method method) {
    Recipe recipe = new Recipe(method, Term.SPECIFIC_HUMIDITY, true);
    List<Evaporation> both =
        List.of(new Evaporation(recipe, CELLS, false), new Evaporation(recipe, CELLS, true));
    Random random = new Random(1);
    for (Term term : recipe.inputs()) {
      double typical = summer().get(term);
      double[] values = random.doubles(CELLS, 0.5, 1.5).map(factor -> factor * typical).toArray();
      both.forEach(evaporation -> evaporation.set(term, values));
    }
    both.forEach(evaporation -> evaporation.compute(100));
    assertThat(both.get(1).get(Term.OPEN_WATER_EVAPORATION))
        .containsExactly(both.get(0).get(Term.OPEN_WATER_EVAPORATION))
        .doesNotContain(Double.NaN);
  }
}
