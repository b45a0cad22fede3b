package cglab;

import cglab.methods.Direction;
import org.jspecify.annotations.Nullable;

/** Directions from a conjugate gradient rule and a restart test. */
final class ConjugateSteering implements Steering {
  private final Rule rule;
  private final Restart restart;
  private final Geometry geometry;
  private final int n;
  private int steps;
  private @Nullable IterationStep step;
  private @Nullable Direction next;

  ConjugateSteering(Rule rule, Restart restart, Geometry geometry, int n) {
    this.rule = rule;
    this.restart = restart;
    this.geometry = geometry;
    this.n = n;
  }

  @Override
  public void restart() {
    steps = 0;
    geometry.aimSteepest();
  }

  @Override
  public boolean isFresh() {
    return steps == 0;
  }

  @Override
  public Choice choose() {
    steps++;
    step = geometry.measure();
    next = rule.direction().apply(step);
    return new Choice(step, next.b(), rule.theta(step));
  }

  @Override
  public boolean follow() {
    return step != null
        && next != null
        && !restart.isDue(step, next, steps, n)
        && geometry.aim(step, next);
  }
}
