package cglab.linesearch;

import java.util.Optional;

/** A strong Wolfe search that fits a cubic, and trusts it, unless the first trial is good. */
record CubicFitting(double c1, double c2) implements LineSearch {
  /** The most of the origin's slope that may be left at a first trial. */
  private static final double FIRST_SLOPE = 0.5;

  @Override
  public Optional<Trial> search(Ray ray, double first) {
    Trial origin = ray.origin();
    Bracket bracket = new Bracket(origin);
    double alpha = first;
    for (int i = 0; i < Bracket.BUDGET && !Double.isNaN(alpha); i++) {
      Trial trial = ray.evaluate(alpha);
      boolean decreases = NocedalWright.decreasesAsRounded(origin, trial, c1);
      double allowed = i == 0 ? Math.min(c2, FIRST_SLOPE) : c2;
      if (decreases && Math.abs(trial.slope()) <= -allowed * origin.slope()) {
        return Optional.of(trial);
      }
      if (decreases && trial.slope() < 0) {
        bracket.tooShort(trial);
      } else {
        bracket.tooLong(trial);
      }
      double fitted = Wolfe.guess(bracket.low(), bracket.other(), ray.noise());
      alpha = bracket.next(fitted);
      if (!bracket.isClosed() && fitted > alpha && Double.isFinite(fitted)) {
        alpha = fitted;
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return "cubicFitting(" + c1 + ", " + c2 + ")";
  }
}
