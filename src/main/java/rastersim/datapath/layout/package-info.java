/** The bit fields that hardware would store for each of the datapath's values, at a design's precision. */
@NullMarked
package rastersim.datapath.layout;

import org.jspecify.annotations.NullMarked;
