package rastersim.workload.driver;

import java.util.EnumSet;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.RasterState;
import rastersim.command.Topology;
import rastersim.command.geometry.LineState;
import rastersim.command.geometry.PointState;
import rastersim.command.geometry.PolygonState;
import rastersim.command.geometry.PolygonState.DepthOffset;
import rastersim.command.mode.PolygonMode;
import rastersim.fixed.Bits;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.vertex.LineGroup;
import rastersim.workload.gl.state.vertex.PointGroup;
import rastersim.workload.gl.state.vertex.PolygonGroup;
import rastersim.workload.gl.state.vertex.ViewportGroup;
import rastersim.workload.model.Material;

/** Turns OpenGL's rasterization state into that of a draw. It leaves out what the draw's primitives do not use. */
final class RasterTranslator {
    private static final double MAX_OFFSET = 0x1p32;
    private static final Vector3dc NO_ATTENUATION = new Vector3d(1, 0, 0);

    private RasterTranslator() {}

    /** The sides, where a model states them, win over the culling state. */
    static RasterState translate(GlState gl, Window window, Topology topology, Material.Sides sides) {
        int corners = topology.corners();
        PolygonState polygons = corners == 3 ? polygons(gl.polygon.get(), sides) : PolygonState.FILLED;
        ViewportGroup viewport = gl.viewport.get();
        return new RasterState(
                window.viewport(gl),
                window.scissorBox(gl),
                Quantiser.unit(Quantiser.clamp(viewport.near)),
                Quantiser.unit(Quantiser.clamp(viewport.far)),
                polygons,
                corners == 2 || polygons.uses(PolygonMode.LINE) ? lines(gl.line.get()) : LineState.THIN,
                corners == 1 || polygons.uses(PolygonMode.POINT) ? points(gl) : PointState.SMALL);
    }

    private static PolygonState polygons(PolygonGroup group, Material.Sides sides) {
        boolean culls = sides == Material.Sides.UNSTATED && group.culling;
        PolygonMode front = culls && group.culledFaces.front() ? null : group.frontMode;
        PolygonMode back = (culls && group.culledFaces.back()) || sides == Material.Sides.FRONT ? null : group.backMode;
        boolean stippled = group.stipple && (front == PolygonMode.FILL || back == PolygonMode.FILL);
        return new PolygonState(
                group.clockwiseFront, front, back, offset(group), stippled ? group.stipplePattern : null);
    }

    private static @Nullable DepthOffset offset(PolygonGroup group) {
        if (group.offsetFactor == 0 && group.offsetUnits == 0) return null;
        Set<PolygonMode> modes = EnumSet.noneOf(PolygonMode.class);
        if (group.offsetPoints) modes.add(PolygonMode.POINT);
        if (group.offsetLines) modes.add(PolygonMode.LINE);
        if (group.offsetFill) modes.add(PolygonMode.FILL);
        return modes.isEmpty()
                ? null
                : new DepthOffset(offsetTerm(group.offsetFactor), offsetTerm(group.offsetUnits), modes);
    }

    private static long offsetTerm(double value) {
        return Math.round(Math.scalb(Math.max(-MAX_OFFSET, Math.min(MAX_OFFSET, value)), HostFormat.VALUE_BITS));
    }

    private static LineState lines(LineGroup group) {
        return new LineState(
                size(group.width, !group.smooth),
                group.smooth,
                group.stipple ? group.stipplePattern & LineState.SOLID : LineState.SOLID,
                group.stipple ? Bits.clamp(group.stippleFactor, 1, LineState.MAX_STIPPLE_FACTOR) : 1);
    }

    private static PointState points(GlState gl) {
        PointGroup group = gl.point.get();
        PointState.Form form =
                group.sprite ? PointState.Form.SPRITE : group.smooth ? PointState.Form.DISC : PointState.Form.SQUARE;
        int sets = 0;
        for (int set = 0; set < GlState.TEXTURE_UNITS && group.sprite; set++) {
            if (gl.units.get(set).environment.get().coordReplace) sets |= 1 << set;
        }
        boolean byVertex =
                gl.vertexProgram.get().active() != null ? group.programSize : !group.attenuation.equals(NO_ATTENUATION);
        double most = Math.min(group.maxSize, byVertex ? RasterState.MAX_WIDTH : Math.max(group.size, group.minSize));
        double least = byVertex ? Math.min(group.minSize, most) : most;
        boolean whole = form == PointState.Form.SQUARE;
        return new PointState(
                form, size(least, whole), size(most, whole), sets, sets != 0 && group.spriteOriginLowerLeft);
    }

    private static int size(double pixels, boolean whole) {
        long size = whole
                ? Math.round(Math.min(pixels, RasterState.MAX_WIDTH)) << HostFormat.SIZE_BITS
                : Math.round(Math.scalb(pixels, HostFormat.SIZE_BITS));
        return (int) Bits.clamp(size, 1L << HostFormat.SIZE_BITS, RasterState.MAX_WIDTH << HostFormat.SIZE_BITS);
    }
}
