/** Runs a sweep's points as a job array on a Slurm cluster. */
@NullMarked
package rastersim.explore.slurm;

import org.jspecify.annotations.NullMarked;
