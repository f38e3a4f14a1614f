/** Caches and the memory port: timing and traffic. Holds no data; pixels and texels live in the datapath. */
@NullMarked
package rastersim.memory;

import org.jspecify.annotations.NullMarked;
