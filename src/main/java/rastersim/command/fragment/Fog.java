package rastersim.command.fragment;

import rastersim.command.HostFormat;
import rastersim.command.mode.FogMode;

/**
 * Fog at a distance d. The share of a fragment's own colour is {@code offset - scale d} for {@code LINEAR}, {@code
 * 2^-(scale d)} for {@code EXP} and {@code 2^-(scale d)^2} for {@code EXP2}.
 *
 * @param scale with {@link HostFormat#WIDE_BITS} fraction bits, as is the offset
 * @param color RGB in Q11.20
 */
public record Fog(FogMode mode, long scale, long offset, int[] color) {}
