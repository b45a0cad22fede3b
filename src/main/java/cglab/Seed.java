package cglab;

import cglab.internal.Kernels;
import cglab.methods.Step;

/** The matrix H₀ from which the pairs of a limited-memory method build an inverse Hessian. */
interface Seed {
  /**
   * Learns from a new pair.
   *
   * @param boost the factor by which the curvature at the step's end exceeds its mean
   */
  void update(Step step, double[] s, double[] y, double boost);

  /** v ← −H₀ v. */
  void applyNegated(double[] v);

  /** Forgets all but the overall scale. */
  default void reset() {}

  /** H₀ = (sᵀy / yᵀy) I. */
  final class Scalar implements Seed {
    private double gamma = 1;

    @Override
    public void update(Step step, double[] s, double[] y, double boost) {
      gamma = step.sy() / (boost * step.yy());
    }

    @Override
    public void applyNegated(double[] v) {
      double factor = -gamma;
      for (int i = 0; i < v.length; i++) {
        v[i] *= factor;
      }
    }
  }

  /** H₀ = (sᵀy / yᵀMy) M, for a user's preconditioner M. */
  final class Preconditioned implements Seed {
    private final Preconditioning preconditioning;
    private final Kernels kernels;
    private final double[] out;
    private double gamma = 1;

    Preconditioned(Preconditioner preconditioner, Line line) {
      preconditioning = new Preconditioning(preconditioner, line);
      kernels = line.kernels();
      out = preconditioning.newOutput();
    }

    @Override
    public void update(Step step, double[] s, double[] y, double boost) {
      preconditioning.apply(y, out);
      double scale = step.sy() / (boost * kernels.dot(y, out));
      gamma = scale > 0 && Double.isFinite(scale) ? scale : gamma;
    }

    @Override
    public void applyNegated(double[] v) {
      preconditioning.apply(v, out);
      for (int i = 0; i < v.length; i++) {
        v[i] = -gamma * out[i];
      }
    }
  }
}
