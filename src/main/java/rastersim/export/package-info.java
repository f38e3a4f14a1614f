/** Results as tables and images, and their safe way to the disk. Starts no simulation and draws no chart. */
@NullMarked
package rastersim.export;

import org.jspecify.annotations.NullMarked;
