/** Designs whose geometry is software: the host, and the port by which its primitives arrive. */
@NullMarked
package rastersim.pipeline.host;

import org.jspecify.annotations.NullMarked;
