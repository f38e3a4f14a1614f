package rastersim.explore.sweep;

import java.util.ArrayList;
import java.util.List;
import rastersim.config.Config;
import rastersim.explore.Subject;

/**
 * One run of a sweep. It holds only its place, and works out the rest when asked, since a grid may be large.
 *
 * @param index its place in the grid, from 0
 */
public record Point(Grid grid, int index) {
    public Subject subject() {
        return grid.subjects().get(index / grid.pointsPerWorkload());
    }

    /** One for each axis. */
    public List<String> values() {
        List<String> values = new ArrayList<>();
        int stride = grid.pointsPerWorkload();
        for (Axis axis : grid.axes()) {
            stride /= axis.values().size();
            values.add(axis.values().get(index / stride % axis.values().size()));
        }
        return values;
    }

    public Config config() {
        List<String> values = values();
        Config config = grid.base();
        for (int i = 0; i < values.size(); i++) {
            config = config.withText(grid.axes().get(i).setting(), values.get(i));
        }
        return config;
    }
}
