/** A DRAM device and its controller, ticked on their own clock: timing, no data. */
@NullMarked
package rastersim.memory.dram;

import org.jspecify.annotations.NullMarked;
