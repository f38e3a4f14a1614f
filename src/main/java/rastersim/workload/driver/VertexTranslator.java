package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.FragmentState;
import rastersim.command.Matrix;
import rastersim.command.Program;
import rastersim.command.RasterState;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.command.VertexState;
import rastersim.command.geometry.CoordinateSet;
import rastersim.command.geometry.CoordinateSet.Generator;
import rastersim.command.geometry.EyeSpace;
import rastersim.command.geometry.Lighting;
import rastersim.command.geometry.VertexProgram;
import rastersim.command.mode.TexGenMode;
import rastersim.input.BadInputException;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.MatrixStack;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.gl.state.fragment.TexGenGroup;
import rastersim.workload.gl.state.fragment.TextureUnitState;
import rastersim.workload.gl.state.vertex.LightGroup;
import rastersim.workload.gl.state.vertex.PointGroup;
import rastersim.workload.gl.state.vertex.TransformGroup;
import rastersim.workload.model.Normals;
import rastersim.workload.program.AssembledProgram;
import rastersim.workload.program.Dialect;
import rastersim.workload.program.ProgramBinder;

/** Turns OpenGL's vertex state into that of a draw. While nothing changes, it gives the same objects again. */
final class VertexTranslator {
    private final Memo<PositionFrame> frames = new Memo<>();
    private final Memo<VertexState> states = new Memo<>();
    private final ProgramBinder programs = new ProgramBinder(Dialect.VERTEX);
    private Needs lastNeeds = new Needs(false, false, false, 0, false);

    /**
     * What the rest of a draw asks of its vertices.
     *
     * @param lit false for a part of a model that lights leave alone
     * @param coordinates as {@link FragmentState#coordinatesRead}
     */
    record Needs(boolean lit, boolean showsBacks, boolean sizes, int coordinates, boolean fog) {
        static Needs of(Topology topology, RasterState raster, FragmentState fragment, boolean lit) {
            return new Needs(
                    lit,
                    topology.corners() == 3 && raster.polygons().back() != null,
                    raster.points().sizedByVertex(),
                    fragment.coordinatesRead(),
                    fragment.readsFog());
        }

        boolean reads(int set) {
            return (coordinates >> (4 * set) & 0b1111) != 0;
        }
    }

    PositionFrame frame(GlState gl) {
        AssembledProgram source = programs.active(gl.vertexProgram.get());
        if (source != null && !source.positionInvariant()) return PositionFrame.OBJECT;
        return frames.on(gl.projection.top())
                .on(gl.modelview.top())
                .get(() -> PositionFrame.of(gl.projection.top(), gl.modelview.top()));
    }

    VertexState translate(GlState gl, PositionFrame frame, Needs needs) {
        if (!needs.equals(lastNeeds)) lastNeeds = needs;
        AssembledProgram source = programs.active(gl.vertexProgram.get());
        Program code = source == null ? null : programs.bind(source, gl, gl.vertexProgram.get());
        states.on(code).on(lastNeeds).on(frame).on(gl.projection.top()).on(gl.modelview.top());
        states.on(gl.transform.get()).on(gl.lighting.get()).on(gl.point.get()).on(gl.fog.get());
        if (source != null && code != null) return states.get(() -> programmed(gl, frame, source, code, needs));
        if (gl.lighting.get().enabled) {
            states.on(gl.frontMaterial.get()).on(gl.backMaterial.get());
            for (Tracked<LightGroup> light : gl.lights) states.on(light.get());
        }
        for (int set = 0; set < GlState.TEXTURE_UNITS; set++) {
            if (!needs.reads(set)) continue;
            states.on(gl.units.get(set).matrix.top());
            for (Tracked<TexGenGroup> generator : gl.units.get(set).texGen) states.on(generator.get());
        }
        return states.get(() -> fixedFunction(gl, frame, needs));
    }

    /** A bit for each of the slots that a draw reads. */
    static int slotsRead(VertexState state, Needs needs) {
        VertexProgram program = state.program();
        int slots = 1 << Slots.EDGE_FLAG;
        if (program != null) {
            for (long left = program.code().inputsRead(); left != 0; left &= left - 1) {
                slots |= 1 << program.inputSlots()[Long.numberOfTrailingZeros(left) / 4];
            }
            return slots;
        }
        slots |= 1 << Slots.COLOR | 1 << Slots.SECONDARY_COLOR;
        if (state.eye() != null) slots |= 1 << Slots.NORMAL;
        if (needs.fog) slots |= 1 << Slots.FOG_COORD;
        for (int set = 0; set < Slots.TEX_COORD_SETS; set++) {
            if (needs.reads(set)) slots |= 1 << (Slots.TEX_COORD + set);
        }
        return slots;
    }

    private static VertexState programmed(
            GlState gl, PositionFrame frame, AssembledProgram source, Program code, Needs needs) {
        int[] slots = new int[Slots.GENERICS];
        Arrays.setAll(slots, input -> (source.genericInputs() >> input & 1) != 0 ? Slots.GENERIC + input : input);
        slots[0] = frame.equals(PositionFrame.OBJECT) ? Slots.POSITION : Slots.OBJECT_POSITION;
        VertexProgram program = new VertexProgram(
                code, slots, source.positionInvariant(), needs.showsBacks && gl.point.get().programTwoSided);
        return new VertexState(
                transform(gl, toEye(gl, frame)),
                clipPlanes(gl),
                gl.transform.get().zeroToOneDepth,
                gl.lighting.get().flatShading,
                null,
                null,
                List.of(),
                false,
                null,
                program);
    }

    private static Matrix4d toEye(GlState gl, PositionFrame frame) {
        return MatrixStack.general(gl.modelview.top()).mul0(frame.toObject());
    }

    private static Matrix transform(GlState gl, Matrix4dc toEye) {
        return Quantiser.rows(MatrixStack.general(gl.projection.top()).mul0(toEye), 4);
    }

    private static VertexState fixedFunction(GlState gl, PositionFrame frame, Needs needs) {
        Matrix4d toEye = toEye(gl, frame);
        Lighting lighting = needs.lit && gl.lighting.get().enabled
                ? LightingTranslator.translate(gl, toEye, needs.showsBacks)
                : null;
        List<CoordinateSet> sets = new ArrayList<>();
        for (int number = 0; number < GlState.TEXTURE_UNITS; number++) {
            CoordinateSet set = needs.reads(number) ? coordinateSet(number, gl.units.get(number), frame, toEye) : null;
            if (set != null) sets.add(set);
        }
        boolean depthFog = needs.fog && !gl.fog.get().usesCoordinate;
        boolean needsEye = lighting != null || !sets.isEmpty() || depthFog || needs.sizes;
        return new VertexState(
                transform(gl, toEye),
                clipPlanes(gl),
                gl.transform.get().zeroToOneDepth,
                gl.lighting.get().flatShading,
                needsEye ? eyeSpace(gl, toEye) : null,
                lighting,
                List.copyOf(sets),
                depthFog,
                needs.sizes ? pointAttenuation(gl.point.get()) : null,
                null);
    }

    private static List<Matrix> clipPlanes(GlState gl) {
        TransformGroup group = gl.transform.get();
        List<Matrix> planes = new ArrayList<>();
        for (int left = group.enabledClipPlanes; left != 0; left &= left - 1) {
            Vector4d plane = gl.projection.carryPlane(group.clipPlanes.get(Integer.numberOfTrailingZeros(left)));
            if (!plane.isFinite()) {
                throw new BadInputException("a clip plane needs a projection matrix that can be inverted");
            }
            planes.add(Quantiser.evenRows(plane.x, plane.y, plane.z, plane.w));
        }
        return List.copyOf(planes);
    }

    private static EyeSpace eyeSpace(GlState gl, Matrix4dc toEye) {
        TransformGroup group = gl.transform.get();
        Matrix3d normal = Normals.transform(gl.modelview.top());
        // The cofactors are the inverse transpose times the determinant. Rescaling gives its last column length 1.
        double excess = group.rescaleNormal
                ? normal.getColumn(2, new Vector3d()).length()
                : Math.abs(gl.modelview.top().determinant3x3());
        boolean normalize = group.normalize || !Double.isFinite(1 / excess);
        if (!normalize) normal.scale(1 / excess);
        return new EyeSpace(
                Quantiser.rows(toEye, 3),
                Quantiser.evenRows(Arrays.copyOf(Quantiser.byRows(new Matrix4d(normal)), 12)),
                normalize);
    }

    /** Null if the unit leaves the vertices' own coordinates as they are. */
    private static @Nullable CoordinateSet coordinateSet(
            int number, TextureUnitState unit, PositionFrame frame, Matrix4dc toEye) {
        List<Generator> generators = new ArrayList<>();
        for (int component = 0; component < 4; component++) {
            TexGenGroup group = unit.texGen.get(component).get();
            if (!group.enabled) continue;
            Vector4d plane = group.mode == TexGenMode.EYE_LINEAR
                    ? toEye.transformTranspose(group.eyePlane, new Vector4d())
                    : frame.toObject().transformTranspose(group.objectPlane, new Vector4d());
            generators.add(new Generator(component, group.mode, Quantiser.rows(plane.x, plane.y, plane.z, plane.w)));
        }
        double[] rows = Quantiser.byRows(unit.matrix.top());
        int mixing = 0;
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] != (i / 4 == i % 4 ? 1 : 0)) mixing |= 1 << i;
        }
        if (generators.isEmpty() && mixing == 0) return null;
        return new CoordinateSet(number, List.copyOf(generators), mixing == 0 ? null : Quantiser.rows(rows), mixing);
    }

    private static Matrix pointAttenuation(PointGroup point) {
        Vector3d terms = point.attenuation.div(point.size * point.size, new Vector3d());
        return Quantiser.rows(terms.x, terms.y, terms.z, 0);
    }
}
