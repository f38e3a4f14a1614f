/** The one description of a design: its stages, its FIFOs, and each part's settings and storage. */
@NullMarked
package rastersim.pipeline.netlist;

import org.jspecify.annotations.NullMarked;
