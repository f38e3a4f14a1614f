/** The search for each FIFO's depth. Sees the pipeline only as depths in and cycles out. */
@NullMarked
package rastersim.explore.tune;

import org.jspecify.annotations.NullMarked;
