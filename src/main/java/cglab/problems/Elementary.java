package cglab.problems;

/** The elementary functions that dominate evaluations, with the same bits on every machine. */
final class Elementary {
  private Elementary() {}

  static double exp(double x) {
    return StrictMath.exp(x);
  }

  static double log(double x) {
    return StrictMath.log(x);
  }

  static double sin(double x) {
    return StrictMath.sin(x);
  }

  static double cos(double x) {
    return StrictMath.cos(x);
  }
}
