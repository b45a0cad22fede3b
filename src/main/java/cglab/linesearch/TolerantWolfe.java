package cglab.linesearch;

import java.util.Optional;

/** The strong Wolfe search in which a value within the noise of φ(0) counts as a decrease. */
record TolerantWolfe(double c1, double c2) implements LineSearch {
  @Override
  public Optional<Trial> search(Ray ray, double first) {
    Trial origin = ray.origin();
    Bracket bracket = new Bracket(origin);
    double alpha = first;
    for (int i = 0; i < Bracket.BUDGET && !Double.isNaN(alpha); i++) {
      Trial trial = ray.evaluate(alpha);
      boolean low =
          trial.isFinite()
              && trial.value() - origin.value() <= c1 * alpha * origin.slope() + ray.noise();
      if (low && Math.abs(trial.slope()) <= -c2 * origin.slope()) {
        return Optional.of(trial);
      }
      if (low && trial.slope() < 0) {
        bracket.tooShort(trial);
      } else {
        bracket.tooLong(trial);
      }
      alpha = bracket.next(Wolfe.guess(bracket.low(), bracket.other(), ray.noise()));
    }
    // At a kink or at the edge of the domain no point is flat, but one may be well below.
    Trial low = bracket.low();
    return low.value() < origin.value() - ray.noise() ? Optional.of(low) : Optional.empty();
  }

  @Override
  public String toString() {
    return "tolerantWolfe(" + c1 + ", " + c2 + ")";
  }
}
