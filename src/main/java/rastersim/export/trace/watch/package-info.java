/** Watches a run, and turns its events into levels, stretches and primitives' ways. */
@NullMarked
package rastersim.export.trace.watch;

import org.jspecify.annotations.NullMarked;
