/** The state that acts on fragments: textures, fog, tests and blending. */
@NullMarked
package rastersim.workload.gl.state.fragment;

import org.jspecify.annotations.NullMarked;
