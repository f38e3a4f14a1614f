package rastersim.pipeline.part;

import java.util.List;
import java.util.stream.Stream;
import rastersim.clock.Clock;
import rastersim.clock.Schedule;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.TileGrid;
import rastersim.fixed.Saturations;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.count.PixelCounts;

/** What all stages of one design share. */
public record Chip(
        Config config,
        Clock clock,
        Precision precision,
        Arithmetic arithmetic,
        Saturations saturations,
        Framebuffer target,
        TileGrid tiles,
        Counters counters,
        PixelCounts pixels,
        Packets packets,
        TileOwners owners,
        Strips strips,
        List<Markers> markers,
        FrameEnd frameEnd) {
    public static Chip of(Config config, Size size, Schedule schedule, Arithmetic arithmetic) {
        Clock clock = new Clock(schedule);
        Precision precision = new Precision(config);
        Framebuffer target = arithmetic.framebuffer(size, config, precision);
        TileGrid tiles = new TileGrid(target.samples(), config.get(Settings.TILE_SIZE));
        return new Chip(
                config,
                clock,
                precision,
                arithmetic,
                new Saturations(),
                target,
                tiles,
                new Counters(clock),
                arithmetic.pixelCounts(target),
                new Packets(),
                new TileOwners(config, tiles),
                new Strips(config, target.samples()),
                Stream.generate(() -> new Markers(config, clock))
                        .limit(config.get(Settings.BACK_ENDS))
                        .toList(),
                new FrameEnd(clock));
    }

    /** The samples that an item has from the rasterizer on: a quad's four, or one where fragments flow singly. */
    public int itemSamples() {
        return Lanes.itemSamples(config);
    }

    public <T> T get(Setting<T> setting) {
        return config.get(setting);
    }
}
