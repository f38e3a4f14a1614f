/** Reading what users wrote, and saying what is wrong with it. Knows no file format. */
@NullMarked
package rastersim.input;

import org.jspecify.annotations.NullMarked;
