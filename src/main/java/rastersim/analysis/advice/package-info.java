/** What a run's critical path says: where its cycles went, and which setting to change. */
@NullMarked
package rastersim.analysis.advice;

import org.jspecify.annotations.NullMarked;
