package cglab;

import java.util.Arrays;

/** A user's preconditioner, guarded as the objective is. */
record Preconditioning(Preconditioner preconditioner, Line line) {
  /** An array in which an entry that the preconditioner leaves unset will show. */
  double[] newOutput() {
    double[] out = new double[line.gradient().length];
    Arrays.fill(out, Double.NaN);
    return out;
  }

  /** out = M v, passing a copy of v in case it is overwritten. */
  void apply(double[] v, double[] out) {
    double[] copy = line.scratch();
    System.arraycopy(v, 0, copy, 0, v.length);
    preconditioner.apply(copy, out);
  }

  static Ending unusable(double gMg) {
    return new Ending(
        Double.isFinite(gMg) ? Status.SEARCH_FAILED : Status.NOT_FINITE,
        "The preconditioner gave gᵀMg = "
            + gMg
            + ". It must be positive definite, and assign every entry of its output.");
  }
}
