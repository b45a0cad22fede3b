/** The kernel extension, and the private Jupyter that runs it. Not part of the public API. */
@NullMarked
package cglab.jupyter.internal;

import org.jspecify.annotations.NullMarked;
