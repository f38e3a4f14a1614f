package rastersim.pipeline.transfer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.EndFrame;
import rastersim.command.TextureWrite;
import rastersim.config.Choices.ClearMethod;
import rastersim.config.Choices.Residence;
import rastersim.config.Config;
import rastersim.config.FramebufferSettings;
import rastersim.config.Settings;
import rastersim.config.TextureSettings;
import rastersim.config.TransferSettings;
import rastersim.datapath.DrawState;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.pipeline.backend.Buffer;
import rastersim.pipeline.part.Chip;

/** Knows what is on chip, and so which transfers a command or a draw needs first. */
public final class TransferPlanner {
    private final Chip chip;
    private final Consumer<Transfer> plan;
    private final @Nullable ChipTextures textures;
    private final List<Buffer> buffers;

    /** The buffers that are ready for the strip in hand, because they were cleared or loaded. */
    private final Set<Buffer> present = new HashSet<>();

    TransferPlanner(Chip chip, Consumer<Transfer> plan) {
        this.chip = chip;
        this.plan = plan;
        textures = chip.get(TextureSettings.RESIDENCE) == Residence.ON_CHIP ? new ChipTextures(chip, plan) : null;
        buffers = Buffer.all(chip.config());
    }

    public static boolean isNeeded(Config config) {
        return config.get(FramebufferSettings.CLEAR) == ClearMethod.WRITE
                || config.get(FramebufferSettings.COLOR) == Residence.ON_CHIP
                || (config.get(FramebufferSettings.DEPTH) == Residence.ON_CHIP
                        && config.get(FramebufferSettings.CHIP_PIXELS) > 0)
                || config.get(TextureSettings.RESIDENCE) == Residence.ON_CHIP;
    }

    void plan(DrawState state) {
        if (chip.strips().startsCleared()) clearBeforeUse(state);
        for (Buffer buffer : buffers) {
            if (chip.strips().needsLoad() && isOnChip(buffer) && present.add(buffer)) add(Transfer.Kind.LOAD, buffer);
        }
        if (textures != null) textures.bind(state);
    }

    void plan(Command command) {
        if (command instanceof Clear clear) {
            clear(buffers.stream().filter(buffer -> buffer.isClearedBy(clear)).toList());
        }
        if (command instanceof EndFrame end) {
            endStrip(end.keepsBuffers() && chip.strips().count() > 1);
        }
        if (command instanceof TextureWrite write && textures != null) textures.forget(write.target());
    }

    /**
     * A frame starts cleared even if no command says so. Those on chip are cleared together, as that takes no longer.
     */
    private void clearBeforeUse(DrawState state) {
        List<Buffer> stale =
                buffers.stream().filter(buffer -> !present.contains(buffer)).toList();
        boolean clearsChip = stale.stream().anyMatch(buffer -> buffer.isUsedBy(state) && isOnChip(buffer));
        clear(stale.stream()
                .filter(buffer -> isOnChip(buffer) ? clearsChip : buffer.isUsedBy(state))
                .toList());
    }

    private void clear(List<Buffer> cleared) {
        present.addAll(cleared);
        if (chip.get(FramebufferSettings.CLEAR) == ClearMethod.FAST) return;
        if (cleared.stream().anyMatch(this::isOnChip)) {
            plan.accept(new Transfer(Transfer.Kind.CLEAR_CHIP, 0, rounded(samples()), 0));
        }
        for (Buffer buffer : cleared) {
            if (!isOnChip(buffer)) add(Transfer.Kind.CLEAR_MEMORY, buffer);
        }
        // A cache resolves only the tiles that are drawn on, so the others' pixels are written now.
        boolean cached = chip.get(FramebufferSettings.COLOR) == Residence.CACHED;
        if (cached && isSupersampled() && cleared.contains(Buffer.COLOR)) addPicture(Transfer.Kind.CLEAR_MEMORY);
    }

    /** A strip that will be drawn on again is stored as it is; otherwise only its picture is wanted. */
    private void endStrip(boolean returns) {
        boolean changed = !present.isEmpty() || !chip.strips().needsLoad();
        for (Buffer buffer : buffers) {
            if (returns
                    && isOnChip(buffer)
                    && present.contains(buffer)
                    && (!buffer.equals(Buffer.COLOR) || isSupersampled())) {
                add(Transfer.Kind.STORE, buffer);
            }
        }
        present.clear();
        Residence color = chip.get(FramebufferSettings.COLOR);
        boolean resolves = color == Residence.MEMORY && isSupersampled();
        if (resolves) add(Transfer.Kind.LOAD, Buffer.COLOR);
        if (resolves || (color == Residence.ON_CHIP && changed)) addPicture(Transfer.Kind.STORE);
    }

    private void addPicture(Transfer.Kind kind) {
        int perPixel = chip.get(Settings.SAMPLES);
        int bits = FramebufferSettings.frontBits(chip.config());
        plan.accept(new Transfer(
                kind,
                Region.COLOR.at(firstSample() / perPixel * bits / Byte.SIZE),
                rounded(samples() / perPixel),
                bits));
    }

    private void add(Transfer.Kind kind, Buffer buffer) {
        int bits = buffer.sampleBits(chip.config());
        plan.accept(new Transfer(kind, buffer.region().at(firstSample() * bits / Byte.SIZE), rounded(samples()), bits));
    }

    private boolean isOnChip(Buffer buffer) {
        return chip.get(buffer.residence()) == Residence.ON_CHIP;
    }

    private boolean isSupersampled() {
        return chip.get(Settings.SAMPLES) > 1;
    }

    private long firstSample() {
        return (long) chip.strips().area().top * chip.strips().area().width();
    }

    private int samples() {
        return chip.strips().area().width() * chip.strips().area().height();
    }

    private int rounded(int samples) {
        int unit = chip.get(TransferSettings.ROUND_PIXELS);
        return Bits.divideUp(samples, unit) * unit;
    }
}
