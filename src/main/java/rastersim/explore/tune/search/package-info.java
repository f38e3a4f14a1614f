/** The steps by which a search goes from design to design. They know no setting and no simulator. */
@NullMarked
package rastersim.explore.tune.search;

import org.jspecify.annotations.NullMarked;
