/** What the stages count, and the probe that hears of it. */
@NullMarked
package rastersim.pipeline.count;

import org.jspecify.annotations.NullMarked;
