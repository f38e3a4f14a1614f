/** The picocli commands: flags in, exit codes out. Holds no logic that a Java caller would need. */
@NullMarked
package rastersim.cli;

import org.jspecify.annotations.NullMarked;
