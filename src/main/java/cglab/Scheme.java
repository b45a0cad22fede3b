package cglab;

import org.jspecify.annotations.Nullable;

/** A way of choosing directions. Its {@code toString} identifies it in a results file. */
interface Scheme {
  /** The steering for one run. */
  Steering start(Line line, Restart restart, @Nullable Preconditioner preconditioner);

  /** The most vectors of length n that the steering allocates without a preconditioner. */
  default int vectors(int n) {
    return 0;
  }
}
