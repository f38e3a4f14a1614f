package rastersim.workload.gl.functions;

import java.nio.ByteBuffer;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.workload.gl.arrays.Pointer;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.DataType;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.context.Immediate;

/** Immediate mode, and the calls of display lists, which may come within it. */
final class VertexFunctions {
    /** In the order of their numbers. */
    private static final Topology[] TOPOLOGIES = {
        Topology.POINTS, Topology.LINES, Topology.LINE_LOOP, Topology.LINE_STRIP, Topology.TRIANGLES,
        Topology.TRIANGLE_STRIP, Topology.TRIANGLE_FAN, Topology.QUADS, Topology.QUAD_STRIP, Topology.POLYGON
    };

    private VertexFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "Begin" -> (gl, call) -> gl.lists.submit(new Immediate.Begin(topology(call)));
            case "End" -> (gl, call) -> gl.lists.submit(Immediate.END);
            case "Vertex" -> attribute(name, Slots.POSITION, false);
            case "Normal" -> attribute(name, Slots.NORMAL, true);
            case "Color" -> attribute(name, Slots.COLOR, true);
            case "SecondaryColor" -> attribute(name, Slots.SECONDARY_COLOR, true);
            case "FogCoord" -> attribute(name, Slots.FOG_COORD, false);
            case "EdgeFlag" -> attribute(name, Slots.EDGE_FLAG, false);
            case "TexCoord" -> attribute(name, Slots.TEX_COORD, false);
            case "MultiTexCoord" ->
                (gl, call) -> set(gl, Slots.TEX_COORD + UnitFunctions.unit(call), name.vector(call, 1, false));
            case "VertexAttrib" ->
                (gl, call) -> set(
                        gl,
                        call.integer(0) == 0 ? Slots.POSITION : Slots.GENERIC + call.below(0, Slots.GENERICS),
                        name.vector(call, 1, name.normalised()));
            case "Material" -> {
                Handler material = (gl, call) -> LightFunctions.material(gl, call, name);
                yield (gl, call) -> gl.lists.submit(material.step(call));
            }
            case "Rect" -> VertexFunctions::rectangle;
            case "CallList" -> (gl, call) -> gl.lists.submit(context -> context.lists.call(call.integer(0)));
            case "CallLists" -> VertexFunctions::callLists;
            default -> null;
        };
    }

    /** The kind of primitive that the first argument names. */
    static Topology topology(Call call) {
        return call.choice(0, GL.POINTS, TOPOLOGIES);
    }

    static void set(Context gl, int slot, Vector4d value) {
        gl.lists.submit(new Immediate.SetAttribute(slot, value));
    }

    private static Handler attribute(Spelling name, int slot, boolean normalised) {
        return (gl, call) -> set(gl, slot, name.vector(call, 0, normalised));
    }

    private static void rectangle(Context gl, Call call) {
        Values first = call.from(0);
        Values second = call.from(call.count() / 2);
        gl.lists.submit(new Immediate.Begin(Topology.POLYGON));
        for (int corner = 0; corner < 4; corner++) {
            set(
                    gl,
                    Slots.POSITION,
                    new Vector4d(
                            (corner % 3 == 0 ? first : second).number(0),
                            (corner < 2 ? first : second).number(1),
                            0,
                            1));
        }
        gl.lists.submit(Immediate.END);
    }

    private static void callLists(Context gl, Call call) {
        // GL_2_BYTES and its two followers have the highest byte first.
        int bigEndian = call.integer(1) - GL.FLOAT + 1;
        DataType type = bigEndian >= 2 && bigEndian <= 4 ? null : DataType.of(call, 1);
        int step = type == null ? bigEndian : type.bytes;
        ByteBuffer data = Pointer.of(call, 2, null).data();
        GlError.require((long) call.size(0) * step <= data.limit(), "with too few names");
        gl.lists.submit(context -> {
            int base = context.lists.base;
            for (int at = 0; at < call.size(0) * step; at += step) {
                int name = type == null ? 0 : (int) (long) type.read(data, at);
                for (int i = 0; type == null && i < step; i++) name = name << 8 | (data.get(at + i) & 0xFF);
                context.lists.call(base + name);
            }
        });
    }
}
