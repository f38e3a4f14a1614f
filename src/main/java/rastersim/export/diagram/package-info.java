/** A design's block diagram as SVG, laid out from its netlist. */
@NullMarked
package rastersim.export.diagram;

import org.jspecify.annotations.NullMarked;
