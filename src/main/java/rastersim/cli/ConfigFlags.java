package rastersim.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import rastersim.config.Assignment;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.input.BadInputException;

/** The flags that choose the design. */
final class ConfigFlags {
    @Option(
            names = {"-c", "--config"},
            paramLabel = "FILE",
            description = "A TOML file, or a preset: default, fpga, wide, binned, binned-mobile, fpga-sram, rasterix."
                    + " Repeatable; a later one wins.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            completionCandidates = CompletionCommand.SettingKeys.class,
            description = "One setting; wins over -c. 'rastersim config' lists them.")
    private List<String> assignments = new ArrayList<>();

    Config config() {
        Config config = Config.DEFAULT;
        for (String file : files) config = ConfigReader.read(file, config);
        for (String assignment : assignments) {
            try {
                config = Assignment.parse(assignment).applyTo(config);
            } catch (BadInputException fault) {
                throw new BadInputException("--set: " + fault.getMessage(), fault);
            }
        }
        return config;
    }

    /** Call after {@link #config}, which checks them. */
    List<Assignment> assignments() {
        return assignments.stream().map(Assignment::parse).toList();
    }
}
