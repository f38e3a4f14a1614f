/** The waveform trace. */
@NullMarked
package rastersim.export.trace.vcd;

import org.jspecify.annotations.NullMarked;
