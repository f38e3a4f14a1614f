/** Q formats, rounding, saturation and table-driven arithmetic units. Knows no graphics and no clock. */
@NullMarked
package rastersim.fixed;

import org.jspecify.annotations.NullMarked;
