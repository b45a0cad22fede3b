/** The catalogue as text, for notebooks, the command line and the manual. Not public API. */
@NullMarked
package cglab.methods.internal;

import org.jspecify.annotations.NullMarked;
