/** The files that traces stream into. */
@NullMarked
package rastersim.export.trace.file;

import org.jspecify.annotations.NullMarked;
