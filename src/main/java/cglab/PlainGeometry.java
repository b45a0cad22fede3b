package cglab;

import cglab.methods.Direction;

/** No preconditioner. The new slope and norm follow from the products, so a turn costs no pass. */
final class PlainGeometry implements Geometry {
  private static final Direction STEEPEST = new Direction(1, 0, 0);

  private final Line line;
  private double pp;

  PlainGeometry(Line line) {
    this.line = line;
    pp = line.products().gg();
  }

  @Override
  public void aimSteepest() {
    double gg = line.products().gg();
    if (gg > 1e-280 && gg < 1e280) {
      line.turn(STEEPEST, -gg, Math.sqrt(gg));
    } else {
      line.aimSteepest();
    }
  }

  @Override
  public IterationStep measure() {
    IterationStep step = line.step(pp);
    pp = step.gg();
    return step;
  }

  @Override
  public boolean aim(IterationStep step, Direction next) {
    double slope = next.slope(step);
    double square = step.squareOf(next);
    // A slope within the rounding error of its own terms has no sign.
    boolean downhill = slope < -1e-15 * Math.abs(next.a() * step.gg()) && Double.isFinite(slope);
    if (downhill && square > 1e-280 && square < 1e280) {
      line.turn(next, slope, Math.sqrt(square));
      return true;
    }
    return false;
  }
}
