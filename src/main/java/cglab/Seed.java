package cglab;

import cglab.internal.Block;
import cglab.internal.Kernels;
import cglab.methods.Step;

/** The matrix H₀ from which the pairs of a limited-memory method build an inverse Hessian. */
interface Seed {
  /** The first slots of the sweep that makes a pair, which {@link #observe} may use. */
  int SLOTS = 2;

  /** Looks at a block of a new pair. */
  default void observe(Block block, double[] s, double[] y) {}

  /**
   * Learns from the pair, straight after the sweep that made it.
   *
   * @param boost the factor by which the curvature at the step's end exceeds its mean
   */
  void update(Step step, double[] s, double[] y, double boost);

  /** v ← −H₀ v, between two pieces of work on v, in one sweep if H₀ allows it. */
  void applyNegated(double[] v, Kernels.Work before, int slots, Kernels.Work after);

  /** Forgets all but the overall scale. */
  default void reset() {}

  /** H₀ = (sᵀy / yᵀy) I. */
  final class Scalar implements Seed {
    private final Kernels kernels;
    private double gamma = 1;

    Scalar(Kernels kernels) {
      this.kernels = kernels;
    }

    @Override
    public void update(Step step, double[] s, double[] y, double boost) {
      gamma = step.sy() / (boost * step.yy());
    }

    @Override
    public void applyNegated(double[] v, Kernels.Work before, int slots, Kernels.Work after) {
      kernels.sweep(
          slots,
          block -> {
            before.on(block);
            block.scale(v, -gamma, v);
            after.on(block);
          });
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
    public void applyNegated(double[] v, Kernels.Work before, int slots, Kernels.Work after) {
      kernels.sweep(0, before);
      preconditioning.apply(v, out);
      kernels.sweep(
          slots,
          block -> {
            block.scale(v, -gamma, out);
            after.on(block);
          });
    }
  }
}
