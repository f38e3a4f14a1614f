/** Plays apitrace's captures of OpenGL programs through the state machine. */
@NullMarked
package rastersim.workload.capture;

import org.jspecify.annotations.NullMarked;
