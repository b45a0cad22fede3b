package cglab;

/**
 * A differentiable function to minimise.
 *
 * <p>Outside its domain a function may return NaN or +∞; the solver then takes a shorter step. A
 * solver calls it from the caller's thread only, and reuses the arrays, so copy what you keep.
 */
@FunctionalInterface
public interface Objective {
  /**
   * Returns f(x) and writes the gradient into {@code g}.
   *
   * @param x the point; a solver does not read it again, so it may be overwritten
   * @param g holds stale numbers on entry, so every entry must be assigned
   */
  double evaluate(double[] x, double[] g);

  /** Returns f(x) alone. Override it where that is cheaper than f with its gradient. */
  default double value(double[] x) {
    return evaluate(x, new double[x.length]);
  }
}
