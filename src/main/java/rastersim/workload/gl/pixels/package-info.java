/** Images as a program hands them over, turned into 0xAARRGGBB. */
@NullMarked
package rastersim.workload.gl.pixels;

import org.jspecify.annotations.NullMarked;
