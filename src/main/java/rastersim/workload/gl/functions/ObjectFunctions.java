package rastersim.workload.gl.functions;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.workload.gl.arrays.ArrayGroup;
import rastersim.workload.gl.arrays.BufferObject;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.HostMemory;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.ClientState;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TextureUnitState;

/** Making, filling and deleting named objects. Display lists keep none of these. */
final class ObjectFunctions {
    private ObjectFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "NewList" ->
                (gl, call) -> gl.lists.begin(call.integer(0), call.either(1, GL.COMPILE_AND_EXECUTE, GL.COMPILE));
            case "EndList" -> (gl, call) -> gl.lists.end();
            case "DeleteLists" ->
                (gl, call) -> {
                    long first = Integer.toUnsignedLong(call.integer(0));
                    gl.shared.lists.subMap(first, first + call.size(1)).clear();
                };
            case "BindBuffer" ->
                (gl, call) -> gl.client.bind(
                        call.integer(0),
                        call.flag(1)
                                ? gl.shared.buffers.computeIfAbsent(call.integer(1), number -> new BufferObject())
                                : null);
            case "BufferData", "BufferStorage" -> ObjectFunctions::defineBuffer;
            case "BufferSubData" ->
                (gl, call) ->
                        buffer(gl, call).write(call.address(1), Objects.requireNonNullElse(call.bytes(3), new byte[0]));
            case "CopyBufferSubData" -> ObjectFunctions::copyBuffer;
            case "MapBuffer" -> (gl, call) -> map(gl, call, 0);
            case "MapBufferRange" -> (gl, call) -> map(gl, call, call.address(1));
            case "UnmapBuffer" -> (gl, call) -> gl.shared.mappings.values().remove(buffer(gl, call));
            case "memcpy" -> ObjectFunctions::writeMapped;
            case "BindVertexArray" -> (gl, call) -> bindArrays(gl.client, call.integer(0));
            case "RenderMode" -> (gl, call) -> gl.rendering = call.offset(0, GL.RENDER, 3) == 0;
            case "DeleteTextures" -> (gl, call) -> delete(call, gl.shared.textures, texture -> unbind(gl, texture));
            case "DeleteBuffers" ->
                (gl, call) -> delete(call, gl.shared.buffers, buffer -> {
                    gl.client.unbind(buffer);
                    gl.shared.mappings.values().remove(buffer);
                });
            case "DeletePrograms" -> (gl, call) -> delete(call, gl.shared.programs, program -> program.source = null);
            case "DeleteVertexArrays" ->
                (gl, call) -> delete(call, gl.client.arrayObjects, arrays -> {
                    if (gl.client.arrays == arrays) bindArrays(gl.client, 0);
                });
            default -> null;
        };
    }

    private static BufferObject buffer(Context gl, Call call) {
        BufferObject buffer = gl.client.bound(call.integer(0));
        if (buffer == null) throw new GlError("with no buffer bound");
        return buffer;
    }

    private static void defineBuffer(Context gl, Call call) {
        BufferObject buffer = buffer(gl, call);
        byte[] data = call.bytes(2);
        buffer.define(data != null ? data : new byte[HostMemory.allow(call.notNegative(1), 1, "a buffer")]);
    }

    private static void copyBuffer(Context gl, Call call) {
        ByteBuffer from = buffer(gl, call).from(call.size(2));
        BufferObject to = gl.client.bound(call.integer(1));
        if (to == null) throw new GlError("with no buffer bound");
        byte[] data = new byte[(int) call.within(4, 0, from.limit())];
        from.get(data);
        to.write(call.address(3), data);
    }

    private static void map(Context gl, Call call, long offset) {
        BufferObject buffer = buffer(gl, call);
        if (call.result == 0) return;
        buffer.mappedOffset = offset;
        gl.shared.mappings.values().remove(buffer);
        gl.shared.mappings.put((long) call.result, buffer);
    }

    /** The tracer records what a program wrote to a mapped buffer as a copy to that address. */
    private static void writeMapped(Context gl, Call call) {
        Map.Entry<Long, BufferObject> mapping = gl.shared.mappings.floorEntry(call.address(0));
        byte[] data = call.bytes(1);
        if (mapping == null || data == null) throw new GlError("to memory that is not a mapped buffer");
        mapping.getValue().write(mapping.getValue().mappedOffset + call.address(0) - mapping.getKey(), data);
    }

    private static void bindArrays(ClientState client, int name) {
        client.arrays = client.arrayObjects.computeIfAbsent(name, number -> new ArrayGroup());
    }

    private static void unbind(Context gl, TextureObject texture) {
        for (TextureUnitState unit : gl.state.units) {
            if (unit.bound(texture.target) == texture) unit.bind(gl.defaultTexture(texture.target));
        }
    }

    private static <T> void delete(Call call, Map<Integer, T> objects, Consumer<T> release) {
        Values names = call.array(1);
        for (int i = 0; i < names.count(); i++) {
            T object = names.flag(i) ? objects.remove(names.integer(i)) : null;
            if (object != null) release.accept(object);
        }
    }
}
