/**
 * What an OpenGL driver does: keeps the state, composes matrices and quantises draws to commands. Knows no file
 * format.
 */
@NullMarked
package rastersim.workload.driver;

import org.jspecify.annotations.NullMarked;
