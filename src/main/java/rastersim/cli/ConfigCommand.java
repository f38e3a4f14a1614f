package rastersim.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rastersim.config.ConfigWriter;

@Command(
        name = "config",
        description = "Print every setting with its value, range, unit and meaning, as a config file.",
        footer = {"  rastersim config > mine.toml", "  rastersim config -c fpga --set tile.size=16"})
final class ConfigCommand extends Subcommand {
    @Mixin
    private ConfigFlags design = new ConfigFlags();

    @Override
    public Integer call() {
        print(ConfigWriter.toml(design.config()));
        return 0;
    }
}
