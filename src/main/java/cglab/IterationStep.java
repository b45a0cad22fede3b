package cglab;

import cglab.internal.Products;
import cglab.linesearch.Ray;
import cglab.methods.Direction;
import cglab.methods.Step;

/** A step that a run took. */
record IterationStep(
    double gg,
    double gy,
    double gd,
    double gp,
    double pp,
    double pd,
    double dd,
    double yy,
    double alpha,
    double previousF,
    double f)
    implements Step {

  static IterationStep of(Products at, double pp, Ray.Previous search) {
    return new IterationStep(
        at.gg(),
        at.gy(),
        at.gd(),
        at.gp(),
        pp,
        search.origin().slope(),
        at.dd(),
        at.yy(),
        search.end().alpha(),
        search.origin().value(),
        search.end().value());
  }

  /** The squared norm of the next direction, kept above the rounding error of its expansion. */
  double squareOf(Direction next) {
    double a = next.a();
    double b = next.b();
    double c = next.c();
    double squares = a * a * gg + b * (b * dd) + c * (c * yy);
    double mixed = 2 * (c * (b * dy() - a * gy) - a * b * gd);
    return Math.max(squares + mixed, 1e-16 * squares);
  }
}
