package rastersim.workload.gl.context;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.StateGroup;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TextureUnitState;
import rastersim.workload.gl.state.vertex.CurrentValues;
import rastersim.workload.gl.state.vertex.PolygonGroup;
import rastersim.workload.gl.state.vertex.ViewportGroup;

/** {@code glPushAttrib} and {@code glPopAttrib}. An entry is the list of what puts the saved state back. */
public final class AttributeStack {
    private static final int MAX_PUSHES = 16;

    private final Context gl;
    private final Deque<List<Runnable>> entries = new ArrayDeque<>();

    AttributeStack(Context gl) {
        this.gl = gl;
    }

    public void push(int mask) {
        GlError.require(entries.size() < MAX_PUSHES, "on a full stack");
        List<Runnable> undo = new ArrayList<>();
        // The highest first, so that materials that follow the colour come back before it does.
        for (int bit = GL.SCISSOR_BIT; bit != 0; bit >>= 1) {
            if ((mask & bit) != 0) save(bit, gl.state, undo);
        }
        entries.push(undo);
    }

    public void pop() {
        GlError.require(!entries.isEmpty(), "on an empty stack");
        entries.pop().forEach(Runnable::run);
    }

    private void save(int bit, GlState state, List<Runnable> undo) {
        switch (bit) {
            case GL.CURRENT_BIT -> {
                CurrentValues saved = new CurrentValues();
                saved.setAll(state.current);
                undo.addAll(List.of(() -> state.current.setAll(saved), snapshot(gl.raster)));
            }
            case GL.POINT_BIT -> undo.add(snapshot(state.point));
            case GL.LINE_BIT -> undo.add(snapshot(state.line));
            case GL.POLYGON_BIT, GL.POLYGON_STIPPLE_BIT -> undo.add(polygon(state.polygon, bit == GL.POLYGON_BIT));
            case GL.PIXEL_MODE_BIT -> undo.add(snapshot(gl.transfer));
            case GL.LIGHTING_BIT -> {
                state.setColorMaterial(state.lighting.get().colorMaterial);
                undo.addAll(
                        List.of(snapshot(state.lighting), snapshot(state.frontMaterial), snapshot(state.backMaterial)));
                state.lights.forEach(light -> undo.add(snapshot(light)));
            }
            case GL.FOG_BIT -> undo.add(snapshot(state.fog));
            case GL.DEPTH_BUFFER_BIT -> undo.add(snapshot(state.depth));
            case GL.STENCIL_BUFFER_BIT -> undo.add(snapshot(state.stencil));
            case GL.VIEWPORT_BIT, GL.SCISSOR_BIT -> undo.add(window(state.viewport, bit == GL.SCISSOR_BIT));
            case GL.TRANSFORM_BIT -> {
                int mode = gl.matrixMode;
                undo.addAll(List.of(() -> gl.matrixMode = mode, snapshot(state.transform)));
            }
            case GL.ENABLE_BIT -> Capabilities.save(gl, undo);
            case GL.COLOR_BUFFER_BIT -> undo.add(snapshot(state.color));
            case GL.EVAL_BIT -> undo.addAll(List.of(gl.evaluators.saveEnables(), gl.evaluators.saveGrids()));
            case GL.LIST_BIT -> {
                int base = gl.lists.base;
                undo.add(() -> gl.lists.base = base);
            }
            case GL.TEXTURE_BIT -> {
                int active = state.activeUnit;
                undo.add(() -> state.activeUnit = active);
                state.units.forEach(unit -> saveUnit(unit, undo));
            }
            default -> {} // Hints and the accumulation buffer have no state here.
        }
    }

    private static void saveUnit(TextureUnitState unit, List<Runnable> undo) {
        int targets = unit.enabledTargets;
        undo.addAll(List.of(() -> unit.enabledTargets = targets, snapshot(unit.environment)));
        unit.texGen.forEach(coordinate -> undo.add(snapshot(coordinate)));
        for (TextureTarget target : TextureTarget.values()) {
            TextureObject texture = unit.bound(target);
            undo.addAll(List.of(() -> unit.bind(texture), snapshot(texture.sampling)));
        }
    }

    /** The stipple's pattern alone, or all but that. */
    private static Runnable polygon(Tracked<PolygonGroup> polygon, boolean allButPattern) {
        PolygonGroup saved = polygon.get();
        return () -> {
            List<Integer> pattern = (allButPattern ? polygon.get() : saved).stipplePattern;
            if (allButPattern) polygon.restore(saved);
            polygon.edit().stipplePattern = pattern;
        };
    }

    /** The scissor, or the viewport with the depth range. */
    private static Runnable window(Tracked<ViewportGroup> window, boolean scissor) {
        ViewportGroup saved = window.get();
        return () -> {
            ViewportGroup scissored = scissor ? saved : window.get();
            if (!scissor) window.restore(saved);
            window.edit().scissor = scissored.scissor;
            window.edit().scissorTest = scissored.scissorTest;
        };
    }

    private static <T extends StateGroup> Runnable snapshot(Tracked<T> group) {
        T saved = group.get();
        return () -> group.restore(saved);
    }
}
