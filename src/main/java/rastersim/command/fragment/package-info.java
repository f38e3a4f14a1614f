/** The parts of a draw's fragment state. */
@NullMarked
package rastersim.command.fragment;

import org.jspecify.annotations.NullMarked;
