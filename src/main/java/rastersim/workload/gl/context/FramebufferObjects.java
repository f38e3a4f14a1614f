package rastersim.workload.gl.context;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rastersim.command.Rect;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** A context's framebuffer objects. Nothing is drawn into them, but programs also use them to copy between textures. */
public final class FramebufferObjects {
    private static final int WINDOW = 0;

    private final Map<Integer, Attachment> colors = new HashMap<>();
    private int drawn = WINDOW;
    private int read = WINDOW;

    /** An image of a texture, whatever its size is at the time. */
    public record Attachment(TextureObject texture, int face, int level) {
        public TexturePlace place(Rect area) {
            TexturePlace place = new TexturePlace(texture, face, level, area);
            GlError.require(place.exists(), "outside the texture's image");
            return place;
        }
    }

    public boolean drawsWindow() {
        return drawn == WINDOW;
    }

    public boolean readsWindow() {
        return read == WINDOW;
    }

    public void bind(int target, int name) {
        if (target != GL.READ_FRAMEBUFFER) drawn = name;
        if (target != GL.DRAW_FRAMEBUFFER) read = name;
    }

    /** Sets the first colour image of the object that is bound; null for none that is a texture's. */
    public void attach(int target, @Nullable Attachment image) {
        colors.compute(bound(target), (name, before) -> image);
    }

    /** The first colour image of the object that is bound, which must be a texture's. */
    public Attachment color(int target) {
        Attachment image = colors.get(bound(target));
        if (image == null) throw new GlError("with a framebuffer that is not a texture");
        return image;
    }

    public void delete(int name) {
        colors.remove(name);
        if (drawn == name) drawn = WINDOW;
        if (read == name) read = WINDOW;
    }

    private int bound(int target) {
        return target == GL.READ_FRAMEBUFFER ? read : drawn;
    }
}
