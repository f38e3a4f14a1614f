/** The proof against Mesa: its stored images of our traces, and the binding that makes them again. */
@NullMarked
package rastersim.mesa;

import org.jspecify.annotations.NullMarked;
