/** What a run means: its summary, its storage and what limits it. Writes no file. */
@NullMarked
package rastersim.analysis;

import org.jspecify.annotations.NullMarked;
