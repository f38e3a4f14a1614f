package rastersim.workload.gl.context;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.command.mode.PolygonMode;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;

/** OpenGL's evaluators, of curves (one dimension) and of surfaces (two). The host runs them, as drivers do. */
public final class Evaluators {
    /** The components of each kind of map: colour, index, normal, four of texture coordinates, two of positions. */
    public static final List<Integer> SIZES = List.of(4, 1, 3, 1, 2, 3, 4, 3, 4);

    private static final int KINDS = SIZES.size();
    private static final int COLOR = 0;
    private static final int NORMAL = 2;
    private static final int TEX_COORDS = 3;
    private static final int POSITIONS = 7;
    private static final int AUTO_NORMAL = 2 * KINDS;
    private static final int MAX_MESH_POINTS = 1 << 20;

    private final Context gl;

    /** Those of curves, and then those of surfaces. */
    private final @Nullable BezierMap[] maps = new BezierMap[2 * KINDS];

    /** A curve's, and then a surface's in u and in v. */
    private final Grid[] grids = {Grid.DEFAULT, Grid.DEFAULT, Grid.DEFAULT};

    /** A bit for each map, and then that of automatic normals. */
    private int enabled;

    /** Even steps along a parameter. */
    public record Grid(int steps, double from, double to) {
        static final Grid DEFAULT = new Grid(1, 0, 1);

        double at(long step) {
            return step == steps ? to : from + step * (to - from) / steps;
        }
    }

    Evaluators(Context gl) {
        this.gl = gl;
    }

    public void define(int dimensions, int kind, BezierMap map) {
        maps[(dimensions - 1) * KINDS + kind] = map;
    }

    public void setGrid(int dimensions, int axis, Grid grid) {
        grids[dimensions - 1 + axis] = grid;
    }

    /** False for a capability that is not the evaluators'. */
    boolean enable(int capability, boolean on) {
        int bit = capability == GL.AUTO_NORMAL ? 1 << AUTO_NORMAL : 0;
        if (Capabilities.isAmong(capability, GL.MAP1_COLOR_4, KINDS)) bit = 1 << (capability - GL.MAP1_COLOR_4);
        if (Capabilities.isAmong(capability, GL.MAP2_COLOR_4, KINDS)) bit = 1 << (KINDS + capability - GL.MAP2_COLOR_4);
        enabled = on ? enabled | bit : enabled & ~bit;
        return bit != 0;
    }

    Runnable saveEnables() {
        int saved = enabled;
        return () -> enabled = saved;
    }

    Runnable saveGrids() {
        Grid[] saved = grids.clone();
        return () -> System.arraycopy(saved, 0, grids, 0, grids.length);
    }

    /** Makes a vertex, and leaves the current values as they were. */
    public void evaluate(int dimensions, double u, double v) {
        BezierMap positions = widest(dimensions, POSITIONS, 2);
        if (positions == null) return;
        List<Step> undo = new ArrayList<>();
        BezierMap colors = widest(dimensions, COLOR, 1);
        BezierMap normals = widest(dimensions, NORMAL, 1);
        BezierMap coordinates = widest(dimensions, TEX_COORDS, 4);
        if (colors != null) set(Slots.COLOR, colors.at(u, v), undo);
        if (dimensions == 2 && (enabled >> AUTO_NORMAL & 1) != 0) set(Slots.NORMAL, positions.normal(u, v), undo);
        else if (normals != null) {
            set(Slots.NORMAL, normals.at(u, v), undo);
        }
        if (coordinates != null) set(Slots.TEX_COORD, coordinates.at(u, v), undo);
        new Immediate.SetAttribute(Slots.POSITION, positions.at(u, v)).run(gl);
        undo.forEach(step -> step.run(gl));
    }

    /** Makes the vertex at a point of the grid. */
    public void point(int dimensions, long i, long j) {
        evaluate(dimensions, grids[dimensions - 1].at(i), grids[2].at(j));
    }

    /** Draws the grid's points from (i1, j1) to (i2, j2). A curve has one row. */
    public void mesh(int dimensions, PolygonMode mode, long i1, long i2, long j1, long j2) {
        if (i2 < i1 || j2 < j1) return;
        GlError.require(
                (i2 - i1 + 1.0) * (j2 - j1 + 1.0) <= MAX_MESH_POINTS, "with over " + MAX_MESH_POINTS + " points");
        boolean filled = mode == PolygonMode.FILL;
        Topology topology =
                filled ? Topology.QUAD_STRIP : mode == PolygonMode.LINE ? Topology.LINE_STRIP : Topology.POINTS;
        for (long j = j1; j <= (filled ? j2 - 1 : j2); j++) {
            gl.immediate.begin(topology);
            for (long i = i1; i <= i2; i++) {
                point(dimensions, i, j);
                if (filled) point(dimensions, i, j + 1);
            }
            gl.immediate.end();
        }
        for (long i = i1; i <= i2 && dimensions == 2 && mode == PolygonMode.LINE; i++) {
            gl.immediate.begin(topology);
            for (long j = j1; j <= j2; j++) point(dimensions, i, j);
            gl.immediate.end();
        }
    }

    private void set(int slot, Vector4d value, List<Step> undo) {
        undo.add(new Immediate.SetAttribute(slot, gl.state.current.get(slot)));
        new Immediate.SetAttribute(slot, value).run(gl);
    }

    /** Of so many kinds in a row, the last that is enabled. */
    private @Nullable BezierMap widest(int dimensions, int firstKind, int kinds) {
        int first = (dimensions - 1) * KINDS + firstKind;
        for (int map = first + kinds - 1; map >= first; map--) {
            if ((enabled >> map & 1) != 0) return maps[map];
        }
        return null;
    }
}
