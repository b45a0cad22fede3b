/** What a notebook calls to learn about or set up its kernel. May import anything but the CLI. */
@NullMarked
package cglab.jupyter;

import org.jspecify.annotations.NullMarked;
