/** Texture requests, the texels that they touch, and filtering. */
@NullMarked
package rastersim.datapath.texture;

import org.jspecify.annotations.NullMarked;
