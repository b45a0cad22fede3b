/**
 * Comparing solvers: the benchmark runner, results files, profiles and tables, the audit of a rule,
 * and the papers' studies.
 *
 * <p>May import {@code cglab}, {@code methods}, {@code linesearch}, {@code problems}, {@code plot},
 * {@code internal}, Tablesaw and Commons Math.
 */
@NullMarked
package cglab.bench;

import org.jspecify.annotations.NullMarked;
