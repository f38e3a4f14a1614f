/** Records a run for view.html, whose script and styles are resources of this package. */
@NullMarked
package rastersim.export.trace.view;

import org.jspecify.annotations.NullMarked;
