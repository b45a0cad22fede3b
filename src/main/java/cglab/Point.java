package cglab;

/** A point with its own value and gradient. */
@SuppressWarnings("ArrayRecordComponent") // The arrays are handed over, and never changed again.
record Point(double[] x, double value, double[] gradient) {}
