/** Model files to models: the choice of reader, and those for OBJ, PLY and STL. Knows no camera and no driver. */
@NullMarked
package rastersim.workload.format;

import org.jspecify.annotations.NullMarked;
