/** The way to memory: clients' requests, their arbitration, and the channels that serve them. */
@NullMarked
package rastersim.memory.port;

import org.jspecify.annotations.NullMarked;
