/** apitrace's file format: its containers, and the calls inside them. */
@NullMarked
package rastersim.workload.capture.format;

import org.jspecify.annotations.NullMarked;
