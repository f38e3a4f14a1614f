/** Typed, immutable settings, each declared once in {@link rastersim.config.Settings}. Knows no stage's code. */
@NullMarked
package rastersim.config;

import org.jspecify.annotations.NullMarked;
