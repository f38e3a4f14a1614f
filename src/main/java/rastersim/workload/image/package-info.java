/** Image files to texels and mipmaps. Knows neither models nor traces. */
@NullMarked
package rastersim.workload.image;

import org.jspecify.annotations.NullMarked;
