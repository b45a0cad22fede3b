package cglab;

import cglab.methods.Direction;

/** The variables in which a conjugate gradient rule works: x itself, or x preconditioned. */
interface Geometry {
  /** Aims the line along the steepest descent in these variables. */
  void aimSteepest();

  /** The step just accepted. Called once for each step. */
  IterationStep measure();

  /** Aims the line along {@code next}, and says whether that is finite and downhill. */
  boolean aim(IterationStep step, Direction next);
}
