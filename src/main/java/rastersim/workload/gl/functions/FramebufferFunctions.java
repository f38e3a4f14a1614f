package rastersim.workload.gl.functions;

import org.jspecify.annotations.Nullable;
import rastersim.command.Rect;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.context.FramebufferObjects;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** Framebuffer objects, as far as they serve to copy into a texture. */
final class FramebufferFunctions {
    private FramebufferFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "BindFramebuffer" -> (gl, call) -> gl.framebuffers.bind(call.integer(0), call.integer(1));
            case "FramebufferTexture2D" -> (gl, call) -> attach(gl, call, gl.shared.textures.get(call.integer(3)));
            case "FramebufferRenderbuffer" -> (gl, call) -> attach(gl, call, null);
            case "DeleteFramebuffers" ->
                (gl, call) -> {
                    for (int i = 0; i < call.array(1).count(); i++) {
                        gl.framebuffers.delete(call.array(1).integer(i));
                    }
                };
            case "BlitFramebuffer" -> (gl, call) -> gl.submit(context -> blit(context, call));
            default -> null;
        };
    }

    private static void attach(Context gl, Call call, @Nullable TextureObject texture) {
        if (call.integer(1) != GL.COLOR_ATTACHMENT0) return;
        if (texture == null) {
            gl.framebuffers.attach(call.integer(0), null);
            return;
        }
        int faces = texture.target.faces();
        int face = faces == 1 ? 0 : call.offset(2, GL.TEXTURE_CUBE_MAP_POSITIVE_X, faces);
        gl.framebuffers.attach(
                call.integer(0), new FramebufferObjects.Attachment(texture, face, call.below(4, TextureObject.LEVELS)));
    }

    private static void blit(Context gl, Call call) {
        Rect from = rectangle(call, 0);
        Rect to = rectangle(call, 4);
        GlError.require(call.integer(8) == GL.COLOR_BUFFER_BIT, "of depth or stencil");
        GlError.require(from.width() == to.width() && from.height() == to.height(), "with scaling");
        TextureFunctions.copy(gl, gl.framebuffers.color(GL.DRAW_FRAMEBUFFER).place(to), 0, from.x(), from.y());
    }

    private static Rect rectangle(Call call, int first) {
        int x = call.size(first);
        int y = call.size(first + 1);
        GlError.require(call.size(first + 2) > x && call.size(first + 3) > y, "with a mirrored or empty rectangle");
        return new Rect(x, y, call.size(first + 2) - x, call.size(first + 3) - y);
    }

    /** Copies from the texture that is being read as a framebuffer, as an update that the host sends. */
    static void copyOnHost(Context gl, TexturePlace to, int slice, int x, int y) {
        if (!gl.device.needsData()) return;
        TexturePlace from = gl.framebuffers
                .color(GL.READ_FRAMEBUFFER)
                .place(new Rect(x, y, to.area().width(), to.area().height()));
        int[] texels = from.image().read(from.area());
        if (texels == null) throw new GlError("from a texture that was copied from the frame");
        gl.device.update(to, slice, texels);
    }
}
