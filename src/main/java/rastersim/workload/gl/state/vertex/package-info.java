/** The state that acts on vertices and primitives, and the vertices themselves. */
@NullMarked
package rastersim.workload.gl.state.vertex;

import org.jspecify.annotations.NullMarked;
