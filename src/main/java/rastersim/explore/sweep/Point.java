package rastersim.explore.sweep;

import java.util.List;
import rastersim.config.Config;
import rastersim.explore.Subject;

/**
 * One run of a sweep.
 *
 * @param index its row in {@code sweep.csv}, from 0
 * @param values one for each axis
 */
public record Point(int index, Subject subject, List<String> values, Config config) {}
