package cglab.methods;

import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** A random step that keeps its vectors, so that tests can work from them and not from Step. */
record Vectors(RealVector p, RealVector g, RealVector d, double alpha, double before, double f) {
  static Vectors random(long seed) {
    Random random = new Random(seed);
    RealVector p = gaussian(random, 5);
    RealVector d = gaussian(random, 5);
    return new Vectors(
        p,
        gaussian(random, 5),
        d.mapMultiply(-Math.signum(p.dotProduct(d))),
        0.1 + 2 * random.nextDouble(),
        10,
        10 - 5 * random.nextDouble());
  }

  static RealVector gaussian(Random random, int n) {
    return new ArrayRealVector(random.doubles(n).map(u -> random.nextGaussian()).toArray());
  }

  RealVector s() {
    return d.mapMultiply(alpha);
  }

  RealVector y() {
    return g.subtract(p);
  }

  double w() {
    return 6 * (before - f) + 3 * p.add(g).dotProduct(s());
  }

  Step step() {
    return Step.of(p.toArray(), g.toArray(), d.toArray(), alpha, before, f);
  }

  RealVector next(DirectionRule rule) {
    Direction next = rule.apply(step());
    return g.combine(-next.a(), next.b(), d).combine(1, next.c(), y());
  }
}
