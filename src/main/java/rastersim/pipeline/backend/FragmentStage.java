package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.FifoReader;
import rastersim.clock.Parcel;
import rastersim.clock.Pool;
import rastersim.clock.path.Cause;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.FragmentSettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.DrawState;
import rastersim.datapath.Quad;
import rastersim.datapath.layout.QuadLayout;
import rastersim.memory.Storage;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;
import rastersim.pipeline.part.StateStorage;

/**
 * Shades a quad up to its next texture reads, at a rate set by its instructions and the lanes, and requests their
 * texels. Quads that come back with texels go before new ones.
 */
final class FragmentStage extends PipelineStage<Quad, Quad> {
    private final FifoReader<Parcel<AttributePlanes>> planesIn;
    private final Pool<Parcel<AttributePlanes>> sparePlanes;
    private final @Nullable FifoReader<Packet<Quad>> returning;
    private final ShadingSteps steps;
    private final TexelSupply texels;
    private final Lanes lanes;
    private final int mostAway;
    private final Clock clock;
    private final Cause noPlace;
    private final Cause noRegisters;
    private Parcel<AttributePlanes> planes = new Parcel<>(new AttributePlanes());

    /** The FIFO whose oldest quad has had its segment, and waits to claim its texels. */
    private @Nullable FifoReader<Packet<Quad>> source;

    // The quads that will come back: how many, how often the newest will in all, and the registers that they leave.
    private int away;
    private int newestReturns;
    private int freeRegisters;

    FragmentStage(
            Ends<Quad, Quad> ends,
            FifoReader<Parcel<AttributePlanes>> planesIn,
            @Nullable FifoReader<Packet<Quad>> returning,
            SharedParts shared) {
        super(ends, BackEndSettings.FRAGMENT_LATENCY, ends.chip().packets().quads);
        this.planesIn = planesIn;
        this.returning = returning;
        Part part = ends.part();
        Chip chip = ends.chip();
        sparePlanes = chip.packets().planes;
        lanes = new Lanes(part, BackEndSettings.FRAGMENT_LANES);
        steps = new ShadingSteps(chip);
        texels = new TexelSupply(part, shared);
        mostAway = chip.get(BackEndSettings.FRAGMENT_RETURN_FIFO);
        clock = chip.clock();
        noPlace = part.room(BackEndSettings.FRAGMENT_RETURN_FIFO);
        noRegisters = part.room(FragmentSettings.REGISTERS);
        new StateStorage(part).ofFragmentStage();
        freeRegisters = part.capacity(FragmentSettings.REGISTERS);
        part.holds(Storage.Kind.TABLE, freeRegisters, new QuadLayout(chip.config(), chip.itemSamples()).registerBits());
        part.holds(Storage.Kind.REGISTERS, 1, planesIn.meter().format().widthBits());
    }

    /** Whether any draw that the design accepts can come back for more shading. */
    static boolean hasLoop(Config config) {
        return config.get(FragmentSettings.PROGRAMS) || config.get(FragmentSettings.REGISTERS) > 0;
    }

    TexelSupply texels() {
        return texels;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (source != null) return send(source);
        if (away > 0 && returning != null && returning.awaitItem()) return resume(returning);
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return command(head);
        if (!texels.isUpToDate()) return Activity.HAZARD;
        int returns = ShadingSteps.returns(head.work.state);
        // A quad with fewer rounds would overtake those that are away.
        if (away > 0 && returns < newestReturns) return Activity.HAZARD;
        if (returns > 0 && !depart(head.work.state, returns)) return Activity.BLOCKED;
        if (head.first) {
            sparePlanes.give(planes);
            planes = planesIn.pop();
        }
        head.returns = returns;
        steps.start(planes.content, head);
        return request(input);
    }

    /** Only another write may follow a write to a texture before it has ended: a clear could spoil what it copies. */
    private Activity command(Packet<Quad> head) {
        boolean writes = head.kind() == Packet.Kind.TEXTURE_WRITE;
        if (away > 0 || !(writes || texels.isUpToDate())) return Activity.HAZARD;
        if (writes) texels.expectWrite();
        return passCommand(1);
    }

    /** Each quad that is away has a place in the FIFO by which it returns, so the loop can never block itself. */
    private boolean depart(DrawState state, int returns) {
        if (away == mostAway || freeRegisters < state.shading.registers) {
            clock.strand().lack(clock.now(), freeRegisters < state.shading.registers ? noRegisters : noPlace);
            return false;
        }
        away++;
        newestReturns = returns;
        freeRegisters -= state.shading.registers;
        return true;
    }

    private Activity resume(FifoReader<Packet<Quad>> from) {
        Packet<Quad> packet = from.peek();
        if (--packet.returns == 0) {
            away--;
            freeRegisters += packet.work.state.shading.registers;
        }
        if (packet.wantsTexels) steps.resume(packet);
        return request(from);
    }

    private Activity request(FifoReader<Packet<Quad>> from) {
        if (from.peek().wantsTexels) texels.address(from.peek().work);
        return send(from);
    }

    private Activity send(FifoReader<Packet<Quad>> from) {
        Activity stall = texels.claim(from.peek().claim);
        if (stall != null) {
            source = from;
            return stall;
        }
        source = null;
        Packet<Quad> packet = from.pop();
        return unit.issue(packet, lanes.cycles(packet.work.state.shading.instructions(packet.work.round)));
    }

    @Override
    protected long itemsIn() {
        return super.itemsIn() + (returning == null ? 0 : returning.meter().pops());
    }
}
