package cglab;

import cglab.methods.Beta;
import cglab.methods.DirectionRule;
import cglab.methods.Hybrid;
import cglab.methods.Method;
import cglab.methods.Step;
import org.jspecify.annotations.Nullable;

/**
 * A conjugate gradient rule as a solver holds it.
 *
 * @param name the catalogue's name for it, or null for a user's rule
 */
record Rule(DirectionRule direction, @Nullable Hybrid hybrid, @Nullable String name)
    implements Scheme {

  static Rule of(Beta beta) {
    return new Rule(DirectionRule.of(beta), beta instanceof Hybrid h ? h : null, null);
  }

  static Rule of(Method method) {
    Hybrid hybrid = method.isTwoTerm() && method.beta() instanceof Hybrid h ? h : null;
    String parameters = method.parameters().isEmpty() ? "" : method.parameters().toString();
    return new Rule(method.direction(), hybrid, method.id().replaceFirst("\\(.*", "") + parameters);
  }

  double theta(Step step) {
    return hybrid == null ? Double.NaN : hybrid.theta(step);
  }

  @Override
  public Steering start(Line line, Restart restart, @Nullable Preconditioner preconditioner) {
    Geometry geometry =
        preconditioner == null
            ? new PlainGeometry(line)
            : new PreconditionedGeometry(line, preconditioner);
    return new ConjugateSteering(this, restart, geometry, line.gradient().length);
  }

  @Override
  public String toString() {
    return name != null ? name : Fingerprint.of(direction);
  }
}
