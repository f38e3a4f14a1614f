package rastersim.workload.trace;

import rastersim.command.Sampler;
import rastersim.command.mode.TextureFilter;
import rastersim.command.mode.TextureTarget;
import rastersim.input.WordReader;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.SamplingGroup;
import rastersim.workload.gl.state.fragment.TextureObject;

/** The commands that say how the unit's texture is read. */
final class SamplingStatements {
    private final WordReader in;
    private final Arguments arguments;
    private final GlState gl;

    SamplingStatements(Arguments arguments, GlState gl) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.gl = gl;
    }

    void addTo(Statements table) {
        table.add("texfilter MIN nearest|linear", () -> {
            sampling().minFilter = arguments.choice(1, TextureFilter.values());
            sampling().magFilter =
                    arguments.either(2, "nearest", "linear") ? TextureFilter.NEAREST : TextureFilter.LINEAR;
            if (sampling().minFilter.usesMipmaps() && isRectangle()) {
                throw in.fault("a rectangle texture has no mipmaps");
            }
        });
        table.add("texwrap S T [R]", () -> {
            sampling().wrapS = wrap(1);
            sampling().wrapT = wrap(2);
            sampling().wrapR = wrap(in.count() > 3 ? 3 : 1);
        });
        table.add("texborder R G B A", () -> sampling().borderColor = arguments.vector(1));
        table.add("texlod BIAS MIN MAX", () -> {
            sampling().lodBias = in.number(1);
            sampling().minLod = in.number(2);
            sampling().maxLod = in.number(3);
        });
    }

    /** The texture that the line is about. */
    static TextureObject texture(WordReader in, GlState gl) {
        TextureObject texture = gl.unit().active();
        if (texture == null) {
            throw in.fault("'" + in.keyword(0) + "' needs a texture, and unit " + gl.activeUnit + " has none");
        }
        return texture;
    }

    private SamplingGroup sampling() {
        return texture(in, gl).sampling.edit();
    }

    private boolean isRectangle() {
        return gl.unit().enabledTargets == 1 << TextureTarget.RECTANGLE.ordinal();
    }

    private Sampler.Wrap wrap(int word) {
        Sampler.Wrap wrap = arguments.choice(word, Sampler.Wrap.values());
        if (isRectangle() && wrap.repeats()) throw in.fault("a rectangle texture cannot be repeated or mirrored");
        return wrap;
    }
}
