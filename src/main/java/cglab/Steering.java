package cglab;

import cglab.methods.Step;

/** Chooses the directions of one run. */
interface Steering {
  /** Forgets the past, and aims the line along the steepest descent. */
  void restart();

  /** Whether the line is aimed as {@link #restart()} would aim it. */
  boolean isFresh();

  /** Looks at the step just accepted, and decides on the next direction. Leaves d as it is. */
  Choice choose();

  /** Aims the line as chosen, and says whether that was possible without a restart. */
  boolean follow();

  /** What an {@link Iteration} reports. β and θ are NaN where the method has none. */
  record Choice(Step step, double beta, double theta) {}
}
