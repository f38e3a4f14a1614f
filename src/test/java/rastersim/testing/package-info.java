/** Workloads, designs and shortcuts that tests of the core share. */
@NullMarked
package rastersim.testing;

import org.jspecify.annotations.NullMarked;
