/** What each draw of a run cost, and where the costliest ones lie in the picture. */
@NullMarked
package rastersim.export.draws;

import org.jspecify.annotations.NullMarked;
