package rastersim.datapath.layout;

import java.util.List;
import rastersim.command.Sampler.Detail;
import rastersim.command.Slots;
import rastersim.config.Config;
import rastersim.config.FragmentSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.TextureSettings;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.program.RegisterFormat;
import rastersim.datapath.texture.TextureRead;
import rastersim.fixed.BitFields;
import rastersim.fixed.Bits;

/** The bits of a quad, or of a single fragment in a design where those flow alone. */
public final class QuadLayout {
    /** How far shading has come. */
    public enum Form {
        RASTERIZED,
        /** On its way to the texture unit. */
        REQUESTS,
        /** On its way back. */
        TEXELS,
        SHADED
    }

    /** Counts a quad's rounds of texture reads; a program may have as many as it has instructions. */
    private static final int PROGRAM_ROUND_BITS = 12;

    private final Precision precision;
    private final int lanes;
    private final int units;
    private final int roundBits;
    private final boolean volumes;
    private final boolean secondary;
    private final boolean fog;
    private final boolean stencil;
    private final boolean smooth;

    public QuadLayout(Config config) {
        this(config, Quad.SAMPLES);
    }

    /** With 4 lanes, or with 1, which is the first sample of the quad's mask. */
    public QuadLayout(Config config, int lanes) {
        this.lanes = lanes;
        precision = new Precision(config);
        units = config.get(TextureSettings.UNITS);
        roundBits = config.get(FragmentSettings.PROGRAMS)
                ? PROGRAM_ROUND_BITS
                : Bits.toCount(Bits.divideUp(Slots.TEX_COORD_SETS, units));
        volumes = config.get(TextureSettings.VOLUMES);
        secondary = config.get(GeometrySettings.SECONDARY_COLOR);
        fog = config.get(FragmentSettings.FOG);
        stencil = config.get(FragmentSettings.STENCIL);
        smooth = config.get(GeometrySettings.SMOOTH);
    }

    /** One of {@code fragment.registers}: four values for each lane. */
    public int registerBits() {
        return lanes * 4 * Math.max(RegisterFormat.bits(precision), precision.texcoordBits);
    }

    /** Where it is, and which of its samples are alive. */
    public void describePlace(Quad quad, BitFields fields) {
        if (lanes == 1) {
            int sample = sampleIn(0, quad);
            fields.unsigned("x", precision.windowBits - 1, quad.x + (sample & 1));
            fields.unsigned("y", precision.windowBits - 1, quad.y + (sample >> 1));
            fields.flag("mask", quad.mask != 0);
        } else {
            fields.unsigned("quad_x", precision.windowBits - 2, quad.x >> 1);
            fields.unsigned("quad_y", precision.windowBits - 2, quad.y >> 1);
            fields.unsigned("mask", Quad.SAMPLES, quad.mask);
        }
    }

    private int sampleIn(int lane, Quad quad) {
        return lanes == 1 ? Integer.numberOfTrailingZeros(quad.mask) % Quad.SAMPLES : lane;
    }

    /** All but its place. */
    public void describe(Quad quad, Form form, BitFields fields) {
        boolean texturing = form == Form.REQUESTS || form == Form.TEXELS;
        if (stencil) fields.flag("back_facing", quad.backFacing);
        if (texturing) fields.onlyIf(quad.readCount > 0).unsigned("round", roundBits, quad.round);
        for (int lane = 0; lane < lanes; lane++) {
            int sample = sampleIn(lane, quad);
            BitFields alive = fields.onlyIf((quad.mask >> sample & 1) != 0);
            fields.unsigned("depth" + lane, precision.depthBits, quad.depth[sample]);
            if (smooth && form != Form.SHADED) {
                alive.onlyIf(quad.mask != 0 && quad.state.smooth)
                        .unsigned("coverage" + lane, Byte.SIZE, quad.coverage(sample));
            }
            if (form == Form.SHADED) alive.unsigned("color" + lane, 32, Integer.toUnsignedLong(quad.color[sample]));
            if (texturing) describeColors(quad, lane, sample, alive);
            for (int unit = 0; texturing && unit < units; unit++) describeRead(quad, form, unit, lane, fields);
        }
    }

    /** A quad that reads no texture is shaded already, and has its 8-bit channels where the primary colour would be. */
    private void describeColors(Quad quad, int lane, int sample, BitFields fields) {
        int bits = precision.attributeFraction + 1;
        boolean waits = quad.mask != 0 && quad.round < quad.state.shading.rounds;
        boolean fixed = waits && quad.state.fragment().program() == null;
        int rgba = Integer.rotateLeft(quad.color[sample], 8);
        List<String> channels = List.of("red", "green", "blue", "alpha");
        for (int i = 0; i < 4; i++) {
            int value = waits ? quad.primary[quad.primaryStride * sample + i] : rgba >> (24 - 8 * i) & 0xFF;
            fields.onlyIf(fixed || !waits).unsigned(channels.get(i) + lane, Math.max(bits, Byte.SIZE), value);
        }
        for (int i = 0; secondary && i < 3; i++) {
            fields.onlyIf(fixed && quad.state.fragment().colorSum())
                    .unsigned("secondary_" + channels.get(i) + lane, bits, quad.secondary[3 * sample + i]);
        }
        if (fog) {
            fields.onlyIf(waits && quad.state.fragment().fog() != null).unsigned("fog" + lane, bits, quad.fog[sample]);
        }
    }

    private void describeRead(Quad quad, Form form, int unit, int lane, BitFields all) {
        int sample = sampleIn(lane, quad);
        TextureRead read = quad.request(unit < quad.readCount ? unit : -quad.firstRead);
        boolean wanted = unit < quad.readCount && (read.samples >> sample & 1) != 0;
        BitFields fields = all.onlyIf(wanted);
        String name = "unit" + unit + "_";
        if (form == Form.TEXELS) {
            fields.unsigned(name + "texel" + lane, 32, Integer.toUnsignedLong(read.texels[sample]));
            return;
        }
        all.flag(name + "wanted" + lane, wanted);
        fields.signed(name + "s" + lane, precision.texcoordBits, read.s[sample]);
        fields.signed(name + "t" + lane, precision.texcoordBits, read.t[sample]);
        if (volumes) {
            fields.onlyIf(wanted && read.texture.target.isSolid())
                    .signed(name + "r" + lane, precision.texcoordBits, read.r[sample]);
        }
        fields.onlyIf(wanted && read.texture.needsDetail)
                .unsigned(name + "detail" + lane, Bits.length(Detail.LIMIT), read.detail[sample]);
    }
}
