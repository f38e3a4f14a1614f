/**
 * Probes that stream a run to files: CSV, VCD, Perfetto's JSON, test vectors and pixel histories. They only watch, and
 * may not depend on the order of events within a cycle.
 */
@NullMarked
package rastersim.export.trace;

import org.jspecify.annotations.NullMarked;
