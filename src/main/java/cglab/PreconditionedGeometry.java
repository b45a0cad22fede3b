package cglab;

import cglab.internal.Kernels;
import cglab.methods.Direction;

/**
 * The variables M^(−½) x. With z = M g, a product of two gradients becomes gᵀz, and a direction
 * becomes −a z + b d + c M y. The product dᵀM⁻¹d follows by recurrence, so M is never inverted.
 */
final class PreconditionedGeometry implements Geometry {
  private final Line line;
  private final Preconditioning preconditioning;
  private double[] z;

  /** M p while a step is measured, and M y after that. */
  private double[] before;

  private double gg = Double.NaN;
  private double dd;

  PreconditionedGeometry(Line line, Preconditioner preconditioner) {
    this.line = line;
    preconditioning = new Preconditioning(preconditioner, line);
    z = preconditioning.newOutput();
    before = preconditioning.newOutput();
  }

  @Override
  public void aimSteepest() {
    if (line.previous().isEmpty()) {
      precondition();
    }
    double[] d = line.direction();
    dd = gg;
    if (!line.aim(block -> block.scale(d, -1, z))) {
      throw Preconditioning.unusable(gg);
    }
  }

  private void precondition() {
    preconditioning.apply(line.gradient(), z);
    gg = line.kernels().dot(line.gradient(), z);
  }

  @Override
  public IterationStep measure() {
    double pp = gg;
    double[] free = before;
    before = z;
    z = free;
    precondition();
    Kernels kernels = line.kernels();
    double[] g = line.gradient();
    double[] y = line.scratch();
    double gp = kernels.dot(g, before);
    kernels.step(before, z, -1, before);
    kernels.step(y, g, -1, line.previousGradient());
    IterationStep plain = line.step(pp);
    return new IterationStep(
        gg,
        kernels.dot(g, before),
        plain.gd(),
        gp,
        pp,
        plain.pd(),
        dd,
        kernels.dot(y, before),
        plain.alpha(),
        plain.previousF(),
        plain.f());
  }

  @Override
  public boolean aim(IterationStep step, Direction next) {
    double[] d = line.direction();
    dd = step.squareOf(next);
    return line.aim(
        block -> {
          block.scale(d, next.b(), d);
          block.step(d, d, -next.a(), z);
          block.step(d, d, next.c(), before);
        });
  }
}
