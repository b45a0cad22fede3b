package cglab;

/** A fixed, symmetric, positive definite approximation M of the inverse Hessian. */
@FunctionalInterface
public interface Preconditioner {
  /** Writes M g into every entry of {@code out}. The solver reuses both arrays. */
  void apply(double[] g, double[] out);
}
