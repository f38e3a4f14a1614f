package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.FifoReader;
import rastersim.config.BackEndSettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.datapath.fragment.FragmentShader;
import rastersim.datapath.texture.TextureUnit;
import rastersim.memory.Cache;
import rastersim.memory.LineList;

/** Interpolates and shades a quad, at a rate set by its instructions and the lanes, and requests its texels. */
final class FragmentStage extends PipelineStage<Quad, Quad> {
    private final FifoReader<AttributePlanes> planesIn;
    private final Cache cache;
    private final LineList lines;
    private final FragmentShader shader;
    private final TextureUnit textures;
    private final PixelCounts pixels;
    private final Lanes lanes;
    private AttributePlanes planes = new AttributePlanes();

    FragmentStage(
            Chip chip,
            Fifo<Packet<Quad>> input,
            Fifo<Packet<Quad>> output,
            Fifo<AttributePlanes> planesIn,
            Cache cache) {
        super(StageName.FRAGMENT, chip, BackEndSettings.FRAGMENT_LATENCY, input, output);
        this.planesIn = planesIn.reader();
        this.cache = cache;
        TexelLines texels =
                new TexelLines(cache.lineBytes(), chip.precision().texelFormat.bits());
        lines = texels.lines();
        shader = new FragmentShader(chip.precision(), chip.saturations(), chip.target());
        textures = new TextureUnit(chip.precision(), texels);
        pixels = chip.pixels();
        lanes = new Lanes(chip.get(BackEndSettings.FRAGMENT_LANES));
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (lines.isEmpty()) shade(head);
        if (!cache.claim(lines, head.claim)) return cache.stall();
        unit.adopt(input);
        return unit.issue(lanes.cycles(head.work.state.shading.instructions(0)));
    }

    private void shade(Packet<Quad> packet) {
        if (packet.first) planes = planesIn.take(planes);
        Quad quad = packet.work;
        int before = quad.mask;
        pixels.shade(quad);
        for (boolean waits = shader.start(planes, quad); waits; waits = shader.resume(quad)) {
            textures.address(quad);
            textures.filter(quad);
        }
        counters.add(Count.QUADS_SHADED, 1, quad);
        counters.addFragments(Count.FRAGMENTS_SHADED, quad, before);
        counters.addFragments(Count.FRAGMENTS_DISCARDED, quad, before & ~quad.mask);
    }
}
