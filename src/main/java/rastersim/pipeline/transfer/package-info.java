/** Whole buffers and textures on the move: clears that write, copies to and from the chip, and loads. */
@NullMarked
package rastersim.pipeline.transfer;

import org.jspecify.annotations.NullMarked;
