package rastersim.pipeline;

import rastersim.clock.Clock;
import rastersim.clock.Fifo;
import rastersim.clock.ItemFormat;
import rastersim.clock.Schedule;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.TileGrid;
import rastersim.fixed.Saturations;

/** What all stages of one design share. */
record Chip(
        Config config,
        Clock clock,
        Precision precision,
        Saturations saturations,
        Framebuffer target,
        TileGrid tiles,
        Counters counters,
        PixelCounts pixels) {

    static Chip of(Config config, Size size, Schedule schedule) {
        Clock clock = new Clock(schedule);
        Precision precision = new Precision(config);
        Framebuffer target = new Framebuffer(size, config, precision);
        TileGrid tiles = new TileGrid(target.samples(), config.get(Settings.TILE_SIZE));
        return new Chip(
                config,
                clock,
                precision,
                new Saturations(),
                target,
                tiles,
                new Counters(clock),
                new PixelCounts(size, target));
    }

    <T> T get(Setting<T> setting) {
        return config.get(setting);
    }

    <T> Fifo<T> fifo(Setting<Integer> name, ItemFormat<T> format) {
        return clock.fifo(name.name(), config.get(name), format);
    }
}
