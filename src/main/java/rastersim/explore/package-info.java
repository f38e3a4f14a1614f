/** Many runs of one question: sweeps, FIFO sizing, what-if, benchmarks. Knows no chart and no terminal. */
@NullMarked
package rastersim.explore;

import org.jspecify.annotations.NullMarked;
