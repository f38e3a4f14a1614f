/** Clipping in clip space, before the divide by w. */
@NullMarked
package rastersim.datapath.clip;

import org.jspecify.annotations.NullMarked;
