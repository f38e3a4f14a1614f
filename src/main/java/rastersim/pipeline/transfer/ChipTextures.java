package rastersim.pipeline.transfer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import rastersim.command.Sampler;
import rastersim.command.Texture;
import rastersim.command.fragment.TextureStep;
import rastersim.command.mode.TextureTarget;
import rastersim.config.TextureSettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Requirements;
import rastersim.memory.Address;
import rastersim.memory.Region;
import rastersim.pipeline.part.Chip;

/** Which texture each unit's RAM holds. Binding another loads all of it. */
final class ChipTextures {
    private final Consumer<Transfer> plan;
    private final Requirements requirements;
    private final int texelBits;
    private final List<List<Texture.Level>> loaded;

    ChipTextures(Chip chip, Consumer<Transfer> plan) {
        this.plan = plan;
        requirements = new Requirements(chip.config());
        texelBits = chip.precision().texelFormat.bits();
        loaded = new ArrayList<>(Collections.nCopies(chip.get(TextureSettings.UNITS), List.of()));
    }

    void bind(DrawState state) {
        List<TextureStep> steps = state.fragment().textures();
        requirements.atMost(state, TextureSettings.UNITS, steps.size(), "textures on chip");
        for (int unit = 0; unit < steps.size(); unit++) {
            Sampler sampler = steps.get(unit).sampler();
            List<Texture.Level> levels = levelsRead(sampler);
            if (loaded.get(unit).containsAll(levels)) continue;
            long texels = levels.stream()
                    .mapToLong(level -> (long) level.width() * level.height() * level.depth())
                    .sum();
            requirements.atMost(
                    state,
                    TextureSettings.CHIP_BYTES,
                    (int) Math.min(Integer.MAX_VALUE, texels * texelBits / Byte.SIZE),
                    "bytes of texture on chip");
            loaded.set(unit, levels);
            long address = Region.TEXTURE.line(Address.of(sampler.texture().id(), 0), 1);
            plan.accept(new Transfer(Transfer.Kind.LOAD_TEXTURE, address, (int) texels, texelBits));
        }
    }

    /** An image has been written to in memory. */
    void forget(Texture.Level level) {
        loaded.replaceAll(levels -> levels.contains(level) ? List.of() : levels);
    }

    private static List<Texture.Level> levelsRead(Sampler sampler) {
        List<Texture.Level> levels = sampler.texture().levels();
        int faces = sampler.texture().target() == TextureTarget.CUBE_MAP ? 6 : 1;
        return sampler.filter().mipmap() == Sampler.Mipmap.NONE ? levels.subList(0, faces) : levels;
    }
}
