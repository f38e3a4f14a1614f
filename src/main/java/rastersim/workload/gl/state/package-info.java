/**
 * OpenGL's state in the host's numbers, with OpenGL's defaults. Knows no call, no file format and no number format of
 * the hardware.
 */
@NullMarked
package rastersim.workload.gl.state;

import org.jspecify.annotations.NullMarked;
