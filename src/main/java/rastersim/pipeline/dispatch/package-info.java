/** The stages that hand set-up primitives to the back ends. */
@NullMarked
package rastersim.pipeline.dispatch;

import org.jspecify.annotations.NullMarked;
