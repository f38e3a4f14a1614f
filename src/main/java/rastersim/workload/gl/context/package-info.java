/** An OpenGL context: what it holds besides the state that draws read, and how it runs commands. */
@NullMarked
package rastersim.workload.gl.context;

import org.jspecify.annotations.NullMarked;
