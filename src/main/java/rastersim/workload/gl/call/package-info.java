/** A call of an OpenGL function, its arguments, and the ways in which it can fail. */
@NullMarked
package rastersim.workload.gl.call;

import org.jspecify.annotations.NullMarked;
