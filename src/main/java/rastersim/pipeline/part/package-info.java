/** What every stage is built from, and what travels between stages. */
@NullMarked
package rastersim.pipeline.part;

import org.jspecify.annotations.NullMarked;
