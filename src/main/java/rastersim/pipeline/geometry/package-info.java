/** The stages from the driver's commands to set-up primitives. */
@NullMarked
package rastersim.pipeline.geometry;

import org.jspecify.annotations.NullMarked;
