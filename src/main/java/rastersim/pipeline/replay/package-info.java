/** Runs a workload on many designs, and computes only once what they have in common. */
@NullMarked
package rastersim.pipeline.replay;

import org.jspecify.annotations.NullMarked;
