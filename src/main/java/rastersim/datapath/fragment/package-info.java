/** From covered samples to colours: interpolation, textures, fragment programs and the alpha test. */
@NullMarked
package rastersim.datapath.fragment;

import org.jspecify.annotations.NullMarked;
