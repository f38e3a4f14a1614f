/** Every combination of some settings, on this machine or through Slurm, saved point by point. Draws no chart. */
@NullMarked
package rastersim.explore.sweep;

import org.jspecify.annotations.NullMarked;
