/**
 * Rules for the next search direction: the {@link cglab.methods.Step} that a rule reads, the types
 * that a user's lambda fits, combinators, and the catalogue in {@link cglab.methods.Methods}.
 *
 * <p>Imports only {@code cglab.internal}.
 */
@NullMarked
package cglab.methods;

import org.jspecify.annotations.NullMarked;
