/** The assembler for ARB_fragment_program text. Knows neither traces nor how a program runs. */
@NullMarked
package rastersim.workload.program;

import org.jspecify.annotations.NullMarked;
