package cglab.linesearch;

import java.util.Optional;

/** The textbook search for a weak or strong Wolfe point. It accepts only a value that is lower. */
record Wolfe(double c1, double c2, boolean strong) implements LineSearch {
  @Override
  public Optional<Trial> search(Ray ray, double first) {
    Trial origin = ray.origin();
    Bracket bracket = new Bracket(origin);
    double alpha = first;
    for (int i = 0; i < Bracket.BUDGET && !Double.isNaN(alpha); i++) {
      Trial trial = ray.evaluate(alpha);
      boolean decreases = decreases(origin, trial, c1);
      if (decreases && curves(origin, trial)) {
        return Optional.of(trial);
      }
      // A step too small to change f is too short, whatever rounding made of its value.
      boolean unresolved =
          trial.slope() < c2 * origin.slope()
              && Math.abs(trial.value() - origin.value()) <= ray.noise()
              && -alpha * origin.slope() <= ray.noise();
      if (trial.isFinite() && trial.slope() < 0 && (decreases || unresolved)) {
        bracket.tooShort(trial);
      } else {
        bracket.tooLong(trial);
      }
      alpha = bracket.next(guess(bracket.low(), bracket.other(), ray.noise()));
    }
    return Optional.empty();
  }

  static boolean decreases(Trial origin, Trial trial, double c1) {
    double change = trial.value() - origin.value();
    return trial.isFinite() && change < 0 && change <= c1 * trial.alpha() * origin.slope();
  }

  /** The cubic's minimiser, or the slopes' zero where the values differ by little but noise. */
  static double guess(Trial low, Trial other, double noise) {
    double change = Math.abs((other.alpha() - low.alpha()) * low.slope());
    boolean resolved = Math.max(change, Math.abs(other.value() - low.value())) > 10 * noise;
    return resolved ? Interpolation.cubic(low, other) : Interpolation.secant(low, other);
  }

  private boolean curves(Trial origin, Trial trial) {
    double bound = -c2 * origin.slope();
    return trial.slope() >= -bound && (!strong || trial.slope() <= bound);
  }

  @Override
  public String toString() {
    return (strong ? "strongWolfe(" : "wolfe(") + c1 + ", " + c2 + ")";
  }
}
