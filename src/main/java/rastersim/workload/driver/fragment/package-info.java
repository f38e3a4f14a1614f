/** Turns OpenGL's textures and fragment state into commands. */
@NullMarked
package rastersim.workload.driver.fragment;

import org.jspecify.annotations.NullMarked;
