package rastersim.workload.gl.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.ProgramGroup;
import rastersim.workload.gl.state.StateGroup;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.gl.state.fragment.TexGenGroup;
import rastersim.workload.gl.state.fragment.TextureUnitState;

/** What {@code glEnable} and {@code glDisable} switch. */
public final class Capabilities {
    /** Those outside the texture units, the lights and the groups of bits. */
    private static final int[] SINGLE = {
        GL.POINT_SMOOTH,
        GL.POINT_SPRITE,
        GL.VERTEX_PROGRAM_POINT_SIZE,
        GL.VERTEX_PROGRAM_TWO_SIDE,
        GL.LINE_SMOOTH,
        GL.LINE_STIPPLE,
        GL.POLYGON_STIPPLE,
        GL.CULL_FACE,
        GL.POLYGON_OFFSET_POINT,
        GL.POLYGON_OFFSET_LINE,
        GL.POLYGON_OFFSET_FILL,
        GL.LIGHTING,
        GL.COLOR_MATERIAL,
        GL.NORMALIZE,
        GL.RESCALE_NORMAL,
        GL.SCISSOR_TEST,
        GL.VERTEX_PROGRAM_ARB,
        GL.FRAGMENT_PROGRAM_ARB,
        GL.FOG,
        GL.COLOR_SUM,
        GL.STENCIL_TEST,
        GL.STENCIL_TEST_TWO_SIDE_EXT,
        GL.DEPTH_TEST,
        GL.ALPHA_TEST,
        GL.BLEND,
        GL.COLOR_LOGIC_OP
    };

    /** Without effect on 8-bit colours in a window that the program takes to have one sample a pixel. */
    private static final Set<Integer> IDLE = Set.of(
            GL.DITHER,
            GL.MULTISAMPLE,
            GL.SAMPLE_ALPHA_TO_COVERAGE,
            GL.SAMPLE_ALPHA_TO_ONE,
            GL.SAMPLE_COVERAGE,
            GL.INDEX_LOGIC_OP,
            GL.DEBUG_OUTPUT,
            GL.DEBUG_OUTPUT_SYNCHRONOUS);

    private Capabilities() {}

    /** Is written only when it changes, so that the driver can see that the group has not. */
    private record Flag<T extends StateGroup>(Tracked<T> group, Predicate<T> reader, BiConsumer<T, Boolean> writer) {
        boolean get() {
            return reader.test(group.get());
        }

        void set(boolean on) {
            if (get() != on) writer.accept(group.edit(), on);
        }
    }

    /** False when there is no such capability here. */
    public static boolean set(Context gl, int capability, boolean on) {
        TextureTarget target = target(capability);
        if (target != null) gl.state.unit().enable(target, on);
        Flag<?> flag = target == null ? flag(gl.state, capability) : null;
        if (flag != null) flag.set(on);
        return target != null
                || flag != null
                || gl.evaluators.enable(capability, on)
                || IDLE.contains(capability)
                || gl.client.enable(capability, on);
    }

    /** The target with that number, if there is one. */
    public static @Nullable TextureTarget target(int number) {
        return switch (number) {
            case GL.TEXTURE_1D -> TextureTarget.TEXTURE_1D;
            case GL.TEXTURE_2D -> TextureTarget.TEXTURE_2D;
            case GL.TEXTURE_3D -> TextureTarget.TEXTURE_3D;
            case GL.TEXTURE_RECTANGLE -> TextureTarget.RECTANGLE;
            case GL.TEXTURE_CUBE_MAP -> TextureTarget.CUBE_MAP;
            default -> null;
        };
    }

    /** Adds to {@code undo} what would switch everything back to how it is now. */
    static void save(Context gl, List<Runnable> undo) {
        List<Flag<?>> flags = new ArrayList<>();
        for (int capability : SINGLE) flags.add(Objects.requireNonNull(flag(gl.state, capability)));
        for (int i = 0; i < GlState.LIGHTS; i++) flags.add(light(gl.state, i));
        for (int i = 0; i < GlState.CLIP_PLANES; i++) flags.add(clipPlane(gl.state, i));
        for (TextureUnitState unit : gl.state.units) {
            unit.texGen.forEach(coordinate -> flags.add(texGen(coordinate)));
            int targets = unit.enabledTargets;
            undo.add(() -> unit.enabledTargets = targets);
        }
        for (Flag<?> flag : flags) {
            boolean on = flag.get();
            undo.add(() -> flag.set(on));
        }
        undo.add(gl.evaluators.saveEnables());
    }

    private static @Nullable Flag<?> flag(GlState gl, int capability) {
        return switch (capability) {
            case GL.POINT_SMOOTH -> new Flag<>(gl.point, it -> it.smooth, (it, on) -> it.smooth = on);
            case GL.POINT_SPRITE -> new Flag<>(gl.point, it -> it.sprite, (it, on) -> it.sprite = on);
            case GL.VERTEX_PROGRAM_POINT_SIZE ->
                new Flag<>(gl.point, it -> it.programSize, (it, on) -> it.programSize = on);
            case GL.VERTEX_PROGRAM_TWO_SIDE ->
                new Flag<>(gl.point, it -> it.programTwoSided, (it, on) -> it.programTwoSided = on);
            case GL.LINE_SMOOTH -> new Flag<>(gl.line, it -> it.smooth, (it, on) -> it.smooth = on);
            case GL.LINE_STIPPLE -> new Flag<>(gl.line, it -> it.stipple, (it, on) -> it.stipple = on);
            case GL.POLYGON_STIPPLE -> new Flag<>(gl.polygon, it -> it.stipple, (it, on) -> it.stipple = on);
            case GL.CULL_FACE -> new Flag<>(gl.polygon, it -> it.culling, (it, on) -> it.culling = on);
            case GL.POLYGON_OFFSET_POINT ->
                new Flag<>(gl.polygon, it -> it.offsetPoints, (it, on) -> it.offsetPoints = on);
            case GL.POLYGON_OFFSET_LINE ->
                new Flag<>(gl.polygon, it -> it.offsetLines, (it, on) -> it.offsetLines = on);
            case GL.POLYGON_OFFSET_FILL -> new Flag<>(gl.polygon, it -> it.offsetFill, (it, on) -> it.offsetFill = on);
            case GL.LIGHTING -> new Flag<>(gl.lighting, it -> it.enabled, (it, on) -> it.enabled = on);
            case GL.COLOR_MATERIAL ->
                new Flag<>(gl.lighting, it -> it.colorMaterial, (it, on) -> gl.setColorMaterial(on));
            case GL.NORMALIZE -> new Flag<>(gl.transform, it -> it.normalize, (it, on) -> it.normalize = on);
            case GL.RESCALE_NORMAL ->
                new Flag<>(gl.transform, it -> it.rescaleNormal, (it, on) -> it.rescaleNormal = on);
            case GL.SCISSOR_TEST -> new Flag<>(gl.viewport, it -> it.scissorTest, (it, on) -> it.scissorTest = on);
            case GL.VERTEX_PROGRAM_ARB -> program(gl.vertexProgram);
            case GL.FRAGMENT_PROGRAM_ARB -> program(gl.fragmentProgram);
            case GL.FOG -> new Flag<>(gl.fog, it -> it.enabled, (it, on) -> it.enabled = on);
            case GL.COLOR_SUM -> new Flag<>(gl.fog, it -> it.colorSum, (it, on) -> it.colorSum = on);
            case GL.STENCIL_TEST -> new Flag<>(gl.stencil, it -> it.enabled, (it, on) -> it.enabled = on);
            case GL.STENCIL_TEST_TWO_SIDE_EXT ->
                new Flag<>(gl.stencil, it -> it.twoSided, (it, on) -> it.twoSided = on);
            case GL.DEPTH_TEST -> new Flag<>(gl.depth, it -> it.enabled, (it, on) -> it.enabled = on);
            case GL.ALPHA_TEST -> new Flag<>(gl.color, it -> it.alphaTest, (it, on) -> it.alphaTest = on);
            case GL.BLEND -> new Flag<>(gl.color, it -> it.blending, (it, on) -> it.blending = on);
            case GL.COLOR_LOGIC_OP -> new Flag<>(gl.color, it -> it.logicOpEnabled, (it, on) -> it.logicOpEnabled = on);
            default -> numbered(gl, capability);
        };
    }

    private static @Nullable Flag<?> numbered(GlState gl, int capability) {
        if (isAmong(capability, GL.LIGHT0, GlState.LIGHTS)) return light(gl, capability - GL.LIGHT0);
        if (isAmong(capability, GL.CLIP_PLANE0, GlState.CLIP_PLANES)) return clipPlane(gl, capability - GL.CLIP_PLANE0);
        return isAmong(capability, GL.TEXTURE_GEN_S, 4)
                ? texGen(gl.unit().texGen.get(capability - GL.TEXTURE_GEN_S))
                : null;
    }

    static boolean isAmong(int number, int first, int count) {
        return number >= first && number < first + count;
    }

    private static Flag<?> program(Tracked<ProgramGroup> stage) {
        return new Flag<>(stage, it -> it.enabled, (it, on) -> it.enabled = on);
    }

    private static Flag<?> light(GlState gl, int index) {
        return new Flag<>(gl.lights.get(index), it -> it.enabled, (it, on) -> it.enabled = on);
    }

    private static Flag<?> clipPlane(GlState gl, int index) {
        return new Flag<>(
                gl.transform,
                it -> (it.enabledClipPlanes >> index & 1) != 0,
                (it, on) -> it.enableClipPlane(index, on));
    }

    private static Flag<?> texGen(Tracked<TexGenGroup> coordinate) {
        return new Flag<>(coordinate, it -> it.enabled, (it, on) -> it.enabled = on);
    }
}
