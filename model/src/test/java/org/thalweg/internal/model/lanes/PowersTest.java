package org.thalweg.internal.model.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PowersTest {
  private static final int TRIES = 2000;
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void doublesAgreeWithTheLibrary() {
    for (int n = 0; n < TRIES; n++) {
      double x = random.nextDouble(-50, 50);
      assertThat(Powers.exp(x)).isCloseTo(Math.exp(x), withinPercentage(3e-12));
      assertThat(Powers.log(Math.exp(x))).isCloseTo(x, within(2e-14));
    }
    assertThat(Powers.pow(0, 0.6)).isZero();
    assertThat(Powers.pow(32, 0.6)).isCloseTo(8, within(1e-12));
  }

  @Test
  void floatsKeepTheirRelativeAccuracyNearZero() {
    for (int n = 0; n < TRIES; n++) {
      float x = (float) Math.pow(10, random.nextDouble(-9, -0.001));
      assertThat((double) FloatPowers.log2OfRest(x))
          .isCloseTo(Math.log1p(-x) / Math.log(2), withinPercentage(2e-4));
      assertThat((double) FloatPowers.restOfExp2(-8 * x))
          .isCloseTo(-Math.expm1(-8 * x * Math.log(2)), withinPercentage(1e-4));
    }
  }

  @Test
  void powersOfSharesAreExactAtTheEnds() {
    assertThat(FloatPowers.powerOfShare(0, 0.1f)).isZero();
    assertThat(FloatPowers.restOfPower(0, 0.05f)).isOne();
    assertThat(FloatPowers.restOfPower(1, 0.3f)).isZero();
    assertThat(FloatPowers.powerOfShare(1, 8)).isOne();
    assertThat(FloatPowers.restOfExp2(-127)).isOne();
  }

  @Test
  void vectorsAndSingleColumnsGiveTheSameBitsAtAnyLength() {
    for (int length : new int[] {1, 7, 16, 17, 100}) {
      Floats exponent = new Floats(length);
      Floats byVectors = new Floats(length);
      Floats byColumns = new Floats(length);
      for (int i = 0; i < length; i++) {
        exponent.set(i, random.nextFloat(0.1f, 8));
        byVectors.set(i, i % 5 == 0 ? 0 : random.nextFloat());
        byColumns.set(i, byVectors.get(i));
      }
      double last = Math.pow(byColumns.get(length - 1), exponent.get(length - 1));
      new Exponentiation(exponent).apply(byVectors, new Span(0, length, true));
      new Exponentiation(exponent).apply(byColumns, new Span(0, length, false));
      assertThat(byVectors.array()).isEqualTo(byColumns.array());
      assertThat(byVectors.widened(length - 1)).isCloseTo(last, within(1e-6));
    }
  }
}
