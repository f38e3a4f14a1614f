/** The requests to memory, for DRAM simulators. */
@NullMarked
package rastersim.export.trace.memory;

import org.jspecify.annotations.NullMarked;
