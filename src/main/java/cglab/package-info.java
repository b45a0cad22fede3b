/**
 * Minimising a smooth function: start with {@link cglab.Solver} and {@link cglab.Objective}.
 *
 * <p>May import {@code cglab.linesearch}, {@code cglab.methods}, {@code cglab.internal} and Commons
 * Math.
 */
@NullMarked
package cglab;

import org.jspecify.annotations.NullMarked;
