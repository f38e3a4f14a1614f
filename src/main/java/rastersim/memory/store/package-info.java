/** What stands between a stage and memory: caches, on-chip buffers and queues of pending reads. */
@NullMarked
package rastersim.memory.store;

import org.jspecify.annotations.NullMarked;
