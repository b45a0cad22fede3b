package cglab.methods;

/** A step whose products were computed from vectors that a user supplied. */
record MeasuredStep(
    double gg,
    double gy,
    double gd,
    double gp,
    double pp,
    double pd,
    double dd,
    double yy,
    double alpha,
    double previousF,
    double f)
    implements Step {

  static Step of(double[] p, double[] g, double[] d, double alpha, double previousF, double f) {
    if (p.length != g.length || d.length != g.length) {
      throw new IllegalArgumentException(
          "p, g and d must have one length, but have %d, %d and %d entries."
              .formatted(p.length, g.length, d.length));
    }
    double[] y = new double[g.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = g[i] - p[i];
    }
    return new MeasuredStep(
        dot(g, g), dot(g, y), dot(g, d), dot(g, p), dot(p, p), dot(p, d), dot(d, d), dot(y, y),
        alpha, previousF, f);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
