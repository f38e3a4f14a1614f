/** The two halves of a render with no clock, each used by one thread at a time. */
@NullMarked
package rastersim.datapath.render;

import org.jspecify.annotations.NullMarked;
