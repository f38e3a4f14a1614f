/**
 * Geometry and materials as the host holds them, and the help that readers need to build them. Knows no file format.
 */
@NullMarked
package rastersim.workload.model;

import org.jspecify.annotations.NullMarked;
