/** OpenGL's functions, by topic: what each checks, and what it changes in a context. */
@NullMarked
package rastersim.workload.gl.functions;

import org.jspecify.annotations.NullMarked;
