/** The parts of a draw's vertex state and raster state. */
@NullMarked
package rastersim.command.geometry;

import org.jspecify.annotations.NullMarked;
