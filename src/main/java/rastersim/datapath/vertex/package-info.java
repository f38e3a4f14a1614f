/** From a draw's buffers to lit vertices in clip space. */
@NullMarked
package rastersim.datapath.vertex;

import org.jspecify.annotations.NullMarked;
