package rastersim.workload.gl.functions;

import java.util.List;
import java.util.function.Supplier;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.workload.gl.arrays.ArrayReader;
import rastersim.workload.gl.arrays.AttributeArray;
import rastersim.workload.gl.arrays.IndexedVertices;
import rastersim.workload.gl.arrays.Pointer;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.DataType;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.ClientState;
import rastersim.workload.gl.context.Context;

/** Vertex arrays, and the draws from them. A display list keeps the vertices that the arrays held when it was made. */
final class ArrayFunctions {
    /** The formats of {@code glInterleavedArrays} in the order of their numbers; c4 is a colour of four bytes. */
    private static final List<String> INTERLEAVED = List.of(
            "V2",
            "V3",
            "c4V2",
            "c4V3",
            "C3V3",
            "N3V3",
            "C4N3V3",
            "T2V3",
            "T4V4",
            "T2c4V3",
            "T2C3V3",
            "T2N3V3",
            "T2C4N3V3",
            "T4C4N3V4");

    private ArrayFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "ClientActiveTexture" -> (gl, call) -> gl.client.activeUnit = UnitFunctions.unit(call);
            case "EnableClientState" -> (gl, call) -> enable(gl.client, call, true);
            case "DisableClientState" -> (gl, call) -> enable(gl.client, call, false);
            case "EnableVertexAttribArray" -> (gl, call) -> gl.client.arrays.enable(generic(call), true);
            case "DisableVertexAttribArray" -> (gl, call) -> gl.client.arrays.enable(generic(call), false);
            case "VertexPointer" -> (gl, call) -> point(gl.client, Slots.POSITION, call, false);
            case "ColorPointer" -> (gl, call) -> point(gl.client, Slots.COLOR, call, true);
            case "SecondaryColorPointer" -> (gl, call) -> point(gl.client, Slots.SECONDARY_COLOR, call, true);
            case "TexCoordPointer" ->
                (gl, call) -> point(gl.client, Slots.TEX_COORD + gl.client.activeUnit, call, false);
            case "VertexAttribPointer" ->
                (gl, call) -> gl.client.arrays.arrays[generic(call)] = array(gl.client, call, 1, call.flag(3), 4);
            case "NormalPointer" -> (gl, call) -> pointFixed(gl.client, Slots.NORMAL, call, 3, DataType.of(call, 0));
            case "FogCoordPointer" ->
                (gl, call) -> pointFixed(gl.client, Slots.FOG_COORD, call, 1, DataType.of(call, 0));
            case "EdgeFlagPointer" ->
                (gl, call) -> pointFixed(gl.client, Slots.EDGE_FLAG, call, 1, DataType.UNSIGNED_BYTE);
            case "InterleavedArrays" -> (gl, call) -> interleave(gl.client, call);
            case "PushClientAttrib" -> (gl, call) -> gl.client.push(call.integer(0));
            case "PopClientAttrib" -> (gl, call) -> gl.client.pop();
            case "ArrayElement" -> ArrayFunctions::element;
            case "DrawArrays" -> (gl, call) -> draw(gl, call, ArrayReader.Selection.run(call.size(1), call.size(2)));
            case "DrawElements" -> (gl, call) -> draw(gl, call, indexed(gl, call.size(1), indexType(call, 2), call, 3));
            case "DrawRangeElements" ->
                (gl, call) -> draw(gl, call, indexed(gl, call.size(3), indexType(call, 4), call, 5));
            case "DrawElementsBaseVertex" ->
                (gl, call) -> draw(
                        gl,
                        call,
                        indexed(gl, call.size(1), indexType(call, 2), call, 3).from(call.integer(4)));
            case "DrawRangeElementsBaseVertex" ->
                (gl, call) -> draw(
                        gl,
                        call,
                        indexed(gl, call.size(3), indexType(call, 4), call, 5).from(call.integer(6)));
            case "MultiDrawArrays" ->
                (gl, call) -> {
                    for (int i = 0; i < call.size(3); i++) {
                        draw(
                                gl,
                                call,
                                ArrayReader.Selection.run(
                                        call.array(1).size(i), call.array(2).size(i)));
                    }
                };
            case "MultiDrawElements" ->
                (gl, call) -> {
                    for (int i = 0; i < call.size(4); i++) {
                        draw(gl, call, indexed(gl, call.array(1).size(i), indexType(call, 2), call.array(3), i));
                    }
                };
            default -> null;
        };
    }

    private static int generic(Call call) {
        return Slots.GENERIC + call.below(0, Slots.GENERICS);
    }

    private static void enable(ClientState client, Call call, boolean on) {
        if (!client.enable(call.integer(0), on)) throw call.unknown(0);
    }

    private static void point(ClientState client, int slot, Call call, boolean normalised) {
        client.arrays.arrays[slot] = array(client, call, 0, normalised, 2);
    }

    /** From the size at one argument, the type after it, and the stride at another. */
    private static AttributeArray array(ClientState client, Call call, int size, boolean normalised, int stride) {
        boolean bgra = call.integer(size) == GL.BGRA;
        return new AttributeArray(
                pointer(client, call),
                bgra ? 4 : (int) call.within(size, 1, 4),
                DataType.of(call, size + 1),
                normalised,
                bgra,
                call.size(stride));
    }

    /** For a function that takes no size. */
    private static void pointFixed(ClientState client, int slot, Call call, int size, DataType type) {
        int stride = call.size(slot == Slots.EDGE_FLAG ? 0 : 1);
        client.arrays.arrays[slot] =
                new AttributeArray(pointer(client, call), size, type, slot == Slots.NORMAL, false, stride);
    }

    /** The last argument, also in EXT_vertex_array, which has a count before it. */
    private static Pointer pointer(ClientState client, Call call) {
        return Pointer.of(call, call.count() - 1, client.bound(GL.ARRAY_BUFFER));
    }

    private static void interleave(ClientState client, Call call) {
        String format = INTERLEAVED.get(call.offset(0, GL.V2F, INTERLEAVED.size()));
        int stride = call.size(1) == 0 ? offset(format, format.length()) : call.size(1);
        int[] slots = {
            Slots.TEX_COORD + client.activeUnit,
            Slots.COLOR,
            Slots.NORMAL,
            Slots.POSITION,
            Slots.SECONDARY_COLOR,
            Slots.FOG_COORD,
            Slots.EDGE_FLAG
        };
        for (int slot : slots) client.arrays.enable(slot, false);
        for (int at = 0; at < format.length(); at += 2) {
            boolean bytes = format.charAt(at) == 'c';
            int slot = slots["TCNV".indexOf(Character.toUpperCase(format.charAt(at)))];
            client.arrays.enable(slot, true);
            client.arrays.arrays[slot] = new AttributeArray(
                    pointer(client, call).plus(offset(format, at)),
                    format.charAt(at + 1) - '0',
                    bytes ? DataType.UNSIGNED_BYTE : DataType.FLOAT,
                    bytes,
                    false,
                    stride);
        }
    }

    /** The bytes that a format's parts before that letter take. */
    private static int offset(String format, int end) {
        int bytes = 0;
        for (int at = 0; at < end; at += 2) {
            bytes += (format.charAt(at + 1) - '0') * (format.charAt(at) == 'c' ? 1 : Float.BYTES);
        }
        return bytes;
    }

    /** The position comes last, since it makes the vertex. */
    private static void element(Context gl, Call call) {
        if (!gl.device.needsData()) VertexFunctions.set(gl, Slots.POSITION, new Vector4d());
        for (int slot = Slots.COUNT - 1; slot >= Slots.POSITION; slot--) {
            Vector4d value = gl.client.arrays.element(slot, call.size(0));
            if (value != null) VertexFunctions.set(gl, slot, value);
        }
    }

    private static DataType indexType(Call call, int index) {
        DataType type = DataType.of(call, index);
        if (type != DataType.UNSIGNED_BYTE && type != DataType.UNSIGNED_SHORT && type != DataType.UNSIGNED_INT) {
            throw call.unknown(index);
        }
        return type;
    }

    private static ArrayReader.Selection indexed(Context gl, int count, DataType type, Values pointers, int index) {
        return new ArrayReader.Selection(0, count, Pointer.of(pointers, index, gl.client.arrays.indexBuffer), type);
    }

    private static void draw(Context gl, Call call, ArrayReader.Selection selection) {
        Topology topology = VertexFunctions.topology(call);
        int elements = gl.client.arrays.hasPositions() ? selection.count() : 0;
        Supplier<IndexedVertices> reader = () -> gl.client.reader.read(gl.client.arrays, selection, gl.device::ignore);
        if (!gl.lists.isCompiling() || !gl.device.needsData()) {
            gl.submit(context -> context.draw(topology, elements, reader));
        } else if (elements > 0) {
            IndexedVertices kept = reader.get();
            gl.submit(context -> context.draw(topology, elements, () -> kept));
        }
    }
}
