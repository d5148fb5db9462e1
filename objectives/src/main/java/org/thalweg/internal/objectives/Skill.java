package org.thalweg.internal.objectives;

/**
 * The scores that every result states: KGE′ of Kling et al. (2012) with its parts, and NSE.
 *
 * @param pairs how many days, months or years were compared
 */
public record Skill(
    double kge, double r, double beta, double gamma, double nse, int pairs, Step step) {
  /** The skill of a run with a value for each simulated day. */
  public static Skill of(Pairing pairing, double[] daily) {
    Moments moments = new Moments(pairing.means(daily), pairing.observed());
    return new Skill(
        moments.kgePrime(),
        moments.correlation(),
        moments.beta(),
        moments.gamma(),
        moments.nse(),
        pairing.size(),
        pairing.step());
  }
}
