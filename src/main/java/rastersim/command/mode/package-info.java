/** The choices that OpenGL's state and the hardware's commands share. Where OpenGL numbers them in a row, so do we. */
@NullMarked
package rastersim.command.mode;

import org.jspecify.annotations.NullMarked;
