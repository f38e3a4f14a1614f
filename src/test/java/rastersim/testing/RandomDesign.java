package rastersim.testing;

import java.util.List;
import java.util.Random;
import java.util.Set;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Residence;
import rastersim.config.Config;
import rastersim.config.Domain;
import rastersim.config.DramSettings;
import rastersim.config.FragmentSettings;
import rastersim.config.FramebufferSettings;
import rastersim.config.FrontEndSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.PrecisionSettings;
import rastersim.config.ScanOutSettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.config.TextureSettings;
import rastersim.config.TransferSettings;
import rastersim.config.VideoMode;
import rastersim.input.BadInputException;
import rastersim.memory.Region;
import rastersim.pipeline.Simulation;

/** Random values for every setting, so that one that is added later is covered without a change here. */
public final class RandomDesign {
    /** With less of these a scene is refused, and not drawn differently. */
    private static final Set<Setting<?>> CAPACITIES = Set.of(
            FragmentSettings.PROGRAMS,
            FragmentSettings.FOG,
            FragmentSettings.STENCIL,
            TextureSettings.VOLUMES,
            GeometrySettings.VERTEX_COORDINATES,
            GeometrySettings.SECONDARY_COLOR,
            GeometrySettings.TWO_SIDED,
            GeometrySettings.POINT_SIZE,
            GeometrySettings.LIGHTS,
            GeometrySettings.TEXTURE_MATRICES,
            TextureSettings.SAMPLERS,
            GeometrySettings.PROGRAM.instructions(),
            GeometrySettings.PROGRAM.constants(),
            GeometrySettings.PROGRAM.temporaries(),
            FragmentSettings.PROGRAM.instructions(),
            FragmentSettings.PROGRAM.constants(),
            FragmentSettings.PROGRAM.temporaries(),
            GeometrySettings.OUTLINES,
            GeometrySettings.SMOOTH,
            GeometrySettings.STIPPLE);

    private static final Size LARGEST_FRAME = new Size(128, 128);

    private RandomDesign() {}

    /** Varies the settings that may change a pixel, within what holds a frame of 128 pixels a side. */
    public static Config datapath(Random random) {
        boolean narrow = random.nextBoolean();
        Config config = Config.DEFAULT;
        for (Setting<?> setting : Settings.all()) {
            if (!Settings.changesPixels(setting)) continue;
            if (!(setting.domain() instanceof Domain.Range range)) {
                config = config.withText(setting, choice(setting, random));
            } else if (narrow) {
                boolean holdsFrame = Set.of(
                                PrecisionSettings.WINDOW_BITS,
                                PrecisionSettings.POSITION_BITS,
                                PrecisionSettings.MATRIX_BITS)
                        .contains(setting);
                config = config.withText(setting, "" + random.nextInt(holdsFrame ? 10 : range.min(), range.max() + 1));
            }
        }
        return config;
    }

    /** Varies all other settings, towards the small values at which things stall. */
    public static Config timing(Config datapath, Random random) {
        for (int tries = 1; ; tries++) {
            Config config = anyTiming(datapath, random);
            try {
                Simulation.check(config, LARGEST_FRAME);
                return config;
            } catch (BadInputException impossible) {
                if (tries == 1000) throw impossible;
            }
        }
    }

    private static Config anyTiming(Config datapath, Random random) {
        Config config = datapath;
        for (Setting<?> setting : Settings.all()) {
            if (Settings.changesPixels(setting) || CAPACITIES.contains(setting) || random.nextInt(3) == 0) continue;
            if (Settings.isOwnFifoDepth(setting) && random.nextBoolean()) continue;
            config = config.withText(
                    setting,
                    setting.domain() instanceof Domain.Range range ? small(range, random) : choice(setting, random));
        }
        int tileBytes = 4 * config.get(Settings.TILE_SIZE) * config.get(Settings.TILE_SIZE);

        for (Region region : Region.values()) {
            config = config.with(region.channel(), random.nextInt(1 + config.get(MemorySettings.CHANNELS)));
        }
        if (random.nextBoolean()) {
            config = config.with(Settings.BACK_ENDS, random.nextBoolean() ? 1 : random.nextInt(1, 17));
        }
        return wholeBuffers(config, random)
                .with(FragmentSettings.REGISTERS, 8 << random.nextInt(5))
                .with(FragmentSettings.COPY_BLOCKS, random.nextInt(1, 9))
                .with(BackEndSettings.DEPTH_CACHE_BYTES, tileBytes * random.nextInt(1, 10))
                .with(BackEndSettings.COLOR_CACHE_BYTES, tileBytes * random.nextInt(1, 10))
                .with(
                        BackEndSettings.TEXTURE_CACHE_BYTES,
                        Math.max(64, config.get(BackEndSettings.TEXTURE_LINE_BYTES) * random.nextInt(1, 20)))
                .with(DramSettings.MHZ, Math.min(10_000, 1 + random.nextInt(4 * config.get(Settings.CLOCK_MHZ))))
                .with(DramSettings.T_REFI, 400 + random.nextInt(400))
                .with(GeometrySettings.BINNER_CACHE_BYTES, 1024 * random.nextInt(1, 6))
                .with(GeometrySettings.BINNER_BUFFER_BYTES, 2048 << random.nextInt(9))
                .with(MemorySettings.MEMORY_BYTES_PER_CYCLE, 8 + random.nextInt(200))
                .with(MemorySettings.MEMORY_LATENCY, random.nextInt(3) == 0 ? 0 : random.nextInt(30));
    }

    /** Values at which transfers, strips and a display can work, and do not take most of a test's time. */
    private static Config wholeBuffers(Config drawn, Random random) {
        boolean texturesOnChip = drawn.get(TextureSettings.RESIDENCE) == Residence.ON_CHIP;
        return drawn.with(
                        TextureSettings.UNITS, texturesOnChip ? Slots.TEX_COORD_SETS : drawn.get(TextureSettings.UNITS))
                .with(TextureSettings.CHIP_BYTES, TextureSettings.CHIP_BYTES.defaultValue())
                .with(FramebufferSettings.CHIP_PIXELS, random.nextBoolean() ? 0 : random.nextInt(512, 4096))
                .with(FrontEndSettings.PORT_BITS, 8 << random.nextInt(10))
                .with(TransferSettings.BURST_BYTES, random.nextInt(4, 300))
                .with(ScanOutSettings.MODE, random.nextInt(3) == 0 ? drawn.get(ScanOutSettings.MODE) : VideoMode.OFF)
                .with(ScanOutSettings.BURST_BYTES, random.nextInt(16, 300));
    }

    private static String small(Domain.Range range, Random random) {
        return "" + Math.min(range.max(), range.min() + random.nextInt(1 + random.nextInt(6)));
    }

    private static String choice(Setting<?> setting, Random random) {
        List<?> values = ((Domain.Choice<?>) setting.domain()).values();
        return Domain.spell(values.get(random.nextInt(values.size())));
    }
}
