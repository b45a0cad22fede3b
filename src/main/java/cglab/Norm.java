package cglab;

/** A measure of the gradient's size. */
public enum Norm {
  /** The largest entry in absolute value. */
  INFINITY,
  /** The square root of the sum of squares. */
  EUCLIDEAN;

  /** The norm of v, without overflow or underflow on the way. NaN if an entry is NaN. */
  double of(double[] v) {
    double max = 0;
    for (double entry : v) {
      max = Math.max(max, Math.abs(entry));
    }
    if (this == INFINITY || max == 0 || !Double.isFinite(max)) {
      return max;
    }
    double unit = Math.scalb(1.0, -Math.getExponent(max));
    double sum = 0;
    for (double entry : v) {
      sum += (entry * unit) * (entry * unit);
    }
    return Math.sqrt(sum) / unit;
  }
}
