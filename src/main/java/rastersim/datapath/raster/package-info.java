/** From shapes to quads. Each walker is a state machine that can be left after any step. */
@NullMarked
package rastersim.datapath.raster;

import org.jspecify.annotations.NullMarked;
