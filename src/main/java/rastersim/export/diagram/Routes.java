package rastersim.export.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Copies;
import rastersim.pipeline.netlist.Link;
import rastersim.pipeline.netlist.Netlist;

/**
 * Where each kind of stage and FIFO goes in a diagram. Stages are rows, from the top in pipeline order, and memory
 * stands to their right. A FIFO runs straight down from one row to the next, across to memory, or round by a lane on
 * the left.
 */
final class Routes {
    /** How a FIFO is drawn. */
    enum Way {
        DOWN,
        ACROSS,
        ROUND
    }

    /**
     * One kind of FIFO. Memory counts as the row after the last.
     *
     * @param slot going round, its lane; going across, how many of its row go across before it
     */
    record Route(Copies fifos, Way way, int from, int to, int slot) {
        int upper() {
            return Math.min(from, to);
        }

        int lower() {
            return Math.max(from, to);
        }
    }

    final List<Copies> rows;
    final Copies memory;
    final List<Route> routes = new ArrayList<>();

    Routes(Netlist design) {
        rows = new ArrayList<>(Copies.ofBlocks(design));
        memory = rows.stream()
                .filter(kind -> design.blocks().get(kind.first()).role() == Block.Role.MEMORY)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        rows.remove(memory);
        for (Copies fifos : Copies.ofLinks(design)) {
            Link link = design.links().get(fifos.first());
            routes.add(route(fifos, rowOf(design.block(link.writer())), rowOf(design.block(link.reader()))));
        }
    }

    private int rowOf(Block block) {
        int row = rows.stream().map(Copies::kind).toList().indexOf(block.kind());
        return row < 0 ? rows.size() : row;
    }

    private Route route(Copies fifos, int from, int to) {
        int upper = Math.min(from, to);
        int lower = Math.max(from, to);
        if (lower == rows.size()) return new Route(fifos, Way.ACROSS, from, to, across(upper));
        if (to == from + 1 && of(Way.DOWN).noneMatch(other -> other.from() == from)) {
            return new Route(fifos, Way.DOWN, from, to, 0);
        }
        Set<Integer> taken = of(Way.ROUND)
                .filter(other -> other.upper() < lower && other.lower() > upper)
                .map(Route::slot)
                .collect(Collectors.toSet());
        int lane = 0;
        while (taken.contains(lane)) lane++;
        return new Route(fifos, Way.ROUND, from, to, lane);
    }

    /** How many kinds of FIFO join a row to memory. */
    int across(int row) {
        return (int) of(Way.ACROSS).filter(route -> route.upper() == row).count();
    }

    int lanes() {
        return of(Way.ROUND).mapToInt(route -> route.slot() + 1).max().orElse(0);
    }

    /** The most copies that a stage has. */
    int columns() {
        return rows.stream().mapToInt(Copies::count).max().orElse(1);
    }

    private Stream<Route> of(Way way) {
        return routes.stream().filter(route -> route.way() == way);
    }
}
