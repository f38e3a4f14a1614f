/** The arithmetic of ARB programs, for vertices and fragments alike. */
@NullMarked
package rastersim.datapath.program;

import org.jspecify.annotations.NullMarked;
