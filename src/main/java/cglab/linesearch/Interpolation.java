package cglab.linesearch;

/** Minimisers of models through two trials. Each is NaN or infinite where its model has none. */
final class Interpolation {
  private Interpolation() {}

  /** The local minimiser of the cubic with both values and both slopes. */
  static double cubic(Trial a, Trial b) {
    double width = b.alpha() - a.alpha();
    double z = 3 * (a.value() - b.value()) / width + a.slope() + b.slope();
    double scale = Math.max(Math.abs(z), Math.max(Math.abs(a.slope()), Math.abs(b.slope())));
    double square = (z / scale) * (z / scale) - (a.slope() / scale) * (b.slope() / scale);
    double w = Math.copySign(scale * Math.sqrt(square), width);
    // Two forms of one root; the one chosen does not cancel.
    double sum = z + a.slope();
    double share =
        (sum < 0) == (w < 0) ? (sum + w) / (a.slope() + b.slope() + 2 * z) : a.slope() / (sum - w);
    return a.alpha() + share * width;
  }

  /** The minimiser of the parabola with a's value and slope that has {@code value} at α. */
  static double quadratic(Trial a, double alpha, double value) {
    double width = alpha - a.alpha();
    double rise = value - a.value() - a.slope() * width;
    return rise > 0 ? a.alpha() - width * (a.slope() * width / (2 * rise)) : Double.NaN;
  }

  /** The zero of the line through both slopes. */
  static double secant(Trial a, Trial b) {
    return a.alpha() + (b.alpha() - a.alpha()) * (a.slope() / (a.slope() - b.slope()));
  }
}
