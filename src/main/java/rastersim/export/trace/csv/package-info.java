/** The tables of the CSV trace. */
@NullMarked
package rastersim.export.trace.csv;

import org.jspecify.annotations.NullMarked;
