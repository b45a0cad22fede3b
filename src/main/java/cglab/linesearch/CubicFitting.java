package cglab.linesearch;

import java.util.Optional;

/** A strong Wolfe search that fits a cubic, and trusts it, unless the first trial is good. */
record CubicFitting(double c1, double c2) implements LineSearch {
  /** The most of the origin's slope that may be left at a first trial. */
  private static final double FIRST_SLOPE = 0.5;

  @Override
  public Optional<Trial> search(Ray ray, double first) {
    Trial origin = ray.origin();
    Trial trial = ray.evaluate(first);
    boolean decreases = Wolfe.decreases(origin, trial, c1);
    if (decreases && Math.abs(trial.slope()) <= -Math.min(c2, FIRST_SLOPE) * origin.slope()) {
      return Optional.of(trial);
    }
    double fitted = Wolfe.guess(origin, trial, ray.noise());
    if (!(fitted > 0 && Double.isFinite(fitted))) {
      fitted = decreases && trial.slope() < 0 ? 2 * first : first / 3;
    }
    return new Wolfe(c1, c2, true).search(ray, fitted);
  }

  @Override
  public String toString() {
    return "cubicFitting(" + c1 + ", " + c2 + ")";
  }
}
