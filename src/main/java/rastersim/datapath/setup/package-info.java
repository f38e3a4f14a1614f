/** From clip-space primitives to edge and plane equations on the screen. */
@NullMarked
package rastersim.datapath.setup;

import org.jspecify.annotations.NullMarked;
