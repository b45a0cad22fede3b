/** The command line. It may import anything, and nothing imports it. */
@NullMarked
package cglab.cli;

import org.jspecify.annotations.NullMarked;
