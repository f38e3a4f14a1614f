/** Vertex arrays and buffer objects, and reading vertices out of them. */
@NullMarked
package rastersim.workload.gl.arrays;

import org.jspecify.annotations.NullMarked;
