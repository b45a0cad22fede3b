/**
 * Vector kernels and small helpers that several packages share. Not public API: anything here may
 * change in any release.
 *
 * <p>May import the JDK only.
 */
@NullMarked
package cglab.internal;

import org.jspecify.annotations.NullMarked;
