package rastersim.pipeline.backend;

import rastersim.clock.Activity;
import rastersim.clock.FifoReader;
import rastersim.clock.Pool;
import rastersim.config.BackEndSettings;
import rastersim.config.MemorySettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.datapath.fragment.FragmentShader;
import rastersim.datapath.texture.TextureUnit;
import rastersim.memory.Cache;
import rastersim.memory.LineList;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.PixelCounts;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;

/** Interpolates and shades a quad, at a rate set by its instructions and the lanes, and requests its texels. */
final class FragmentStage extends PipelineStage<Quad, Quad> {
    private final FifoReader<AttributePlanes> planesIn;
    private final Cache cache;
    private final LineList lines;
    private final FragmentShader shader;
    private final TextureUnit textures;
    private final PixelCounts pixels;
    private final Lanes lanes;
    private final Pool<AttributePlanes> sparePlanes;
    private AttributePlanes planes = new AttributePlanes();

    FragmentStage(Ends<Quad, Quad> ends, FifoReader<AttributePlanes> planesIn) {
        super(ends, BackEndSettings.FRAGMENT_LATENCY, ends.chip().packets().quads);
        this.planesIn = planesIn;
        Part part = ends.part();
        Chip chip = ends.chip();
        sparePlanes = chip.packets().planes;
        cache = part.holds(new Cache(
                chip.clock(),
                part.connect("texture", MemorySettings.MEMORY_TEXTURE_FIFO),
                part.capacity(BackEndSettings.TEXTURE_CACHE_BYTES),
                chip.get(BackEndSettings.TEXTURE_LINE_BYTES),
                part.capacity(BackEndSettings.TEXTURE_WAYS)));
        TexelLines texels =
                new TexelLines(cache.lineBytes(), chip.precision().texelFormat.bits());
        lines = texels.lines();
        shader = new FragmentShader(chip.precision(), chip.saturations(), chip.target());
        textures = new TextureUnit(chip.precision(), texels);
        pixels = chip.pixels();
        lanes = new Lanes(part.lanes(BackEndSettings.FRAGMENT_LANES));
    }

    Cache cache() {
        return cache;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (lines.isEmpty()) shade(head);
        if (!cache.claim(lines, head.claim)) return cache.stall();
        return unit.issue(input.pop(), lanes.cycles(head.work.state.shading.instructions(0)));
    }

    private void shade(Packet<Quad> packet) {
        if (packet.first) {
            sparePlanes.give(planes);
            planes = planesIn.pop();
        }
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
