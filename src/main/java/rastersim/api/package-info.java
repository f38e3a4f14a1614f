/**
 * The one public Java interface, which later releases keep; every other package is internal. Start at {@link
 * rastersim.api.Simulator}. No signature here may name an internal type.
 */
@NullMarked
package rastersim.api;

import org.jspecify.annotations.NullMarked;
