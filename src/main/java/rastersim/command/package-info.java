/**
 * What a driver sends: draws, render state and textures, as immutable integers in the widest {@link
 * rastersim.command.HostFormat}. Knows no setting, so one list of commands serves every design.
 */
@NullMarked
package rastersim.command;

import org.jspecify.annotations.NullMarked;
