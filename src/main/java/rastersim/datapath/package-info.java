/** What each stage computes, bit-exact and in integers alone, with a sub-package per area. Knows no clock. */
@NullMarked
package rastersim.datapath;

import org.jspecify.annotations.NullMarked;
