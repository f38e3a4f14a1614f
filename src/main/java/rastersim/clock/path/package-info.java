/** The critical path: what each wait was waiting for, kept while the clock runs. */
@NullMarked
package rastersim.clock.path;

import org.jspecify.annotations.NullMarked;
