/** The framebuffer's side of a fragment: depth tests, hierarchical z and blending. */
@NullMarked
package rastersim.datapath.output;

import org.jspecify.annotations.NullMarked;
