/** When each stage computes: a small class per stage, and one place that wires them. Does no graphics arithmetic. */
@NullMarked
package rastersim.pipeline;

import org.jspecify.annotations.NullMarked;
