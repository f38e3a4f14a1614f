/**
 * Files to commands: traces, and models seen through a camera. This is the host side, so it may use floating point.
 * Knows no setting and no stage.
 */
@NullMarked
package rastersim.workload;

import org.jspecify.annotations.NullMarked;
