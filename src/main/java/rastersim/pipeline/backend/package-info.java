/** The stages from the rasterizer to the framebuffer. */
@NullMarked
package rastersim.pipeline.backend;

import org.jspecify.annotations.NullMarked;
