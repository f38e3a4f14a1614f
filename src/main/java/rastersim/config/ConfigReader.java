package rastersim.config;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;
import rastersim.input.TextFiles;

/** Reads TOML settings on top of a config. */
public final class ConfigReader {
    /** The files of {@code configs/}, which the jar holds too. */
    public static final List<String> PRESETS =
            List.of("default", "fpga", "wide", "binned", "binned-mobile", "fpga-sram", "rasterix");

    private static final int MAX_CHARACTERS = 1 << 18;

    /** Comes along when settings are copied from a web page. */
    private static final char NO_BREAK_SPACE = '\u00a0';

    private ConfigReader() {}

    /** Reads a file or, where there is none of that name, a preset. */
    public static Config read(String fileOrPreset, Config base) {
        Path file = Path.of(fileOrPreset);
        if (Files.exists(file) && !Files.isDirectory(file)) return parse(text(file), fileOrPreset, base);
        if (PRESETS.contains(fileOrPreset)) return parse(preset(fileOrPreset), fileOrPreset, base);
        String cause = Files.isDirectory(file) ? "a folder, not a config file" : "no such config file";
        throw new BadInputException(fileOrPreset + ": " + cause + "; the presets are " + String.join(", ", PRESETS));
    }

    /** Reads TOML text; {@code source} names it in messages. */
    public static Config parse(String text, String source, Config base) {
        TomlParseResult toml = syntax(text.replaceAll("\r\n?", "\n").replace(NO_BREAK_SPACE, ' '), source);
        List<List<String>> paths = toml.keyPathSet().stream()
                .sorted(Comparator.comparingInt(path -> line(toml, path)))
                .toList();
        Set<Setting<?>> seen = new HashSet<>();
        Config config = base;
        for (List<String> path : paths) {
            try {
                Setting<?> setting = Assignment.named(String.join(".", path));
                if (!seen.add(setting)) throw new BadInputException(setting.key() + " is given twice");
                config = config.withText(setting, spelling(Objects.requireNonNull(toml.get(path))));
            } catch (BadInputException fault) {
                throw BadInputException.at(source, line(toml, path), String.valueOf(fault.getMessage()));
            }
        }
        return config;
    }

    private static TomlParseResult syntax(String text, String source) {
        TomlParseResult toml;
        try {
            toml = Toml.parse(text);
        } catch (StackOverflowError tooDeep) {
            throw new BadInputException(source + ": nested too deeply for a config file", tooDeep);
        }
        if (!toml.hasErrors()) return toml;
        TomlParseError error = toml.errors().get(0);
        int line = error.position().line();
        String written = text.lines().skip(line - 1L).findFirst().orElse("");
        throw BadInputException.at(source, line, error.getMessage() + advice(written));
    }

    private static String advice(String line) {
        if (line.matches("[^#]*=\\s*[0-9]+,[0-9].*")) return "; a setting takes one whole number, with no comma";
        if (line.matches("[^#]*=\\s*(?i:true|false)\\b.*")) return "; write true or false, in lower case";
        if (line.matches("[^#]*=\\s*[A-Za-z\u201c\u2018].*")) return "; a name goes in plain double quotes";
        return "";
    }

    private static String spelling(Object value) {
        return value instanceof TomlArray ? "[...]" : value.toString();
    }

    private static int line(TomlTable toml, List<String> path) {
        return Objects.requireNonNull(toml.inputPositionOf(path)).line();
    }

    private static String text(Path file) {
        CharBuffer text = CharBuffer.allocate(MAX_CHARACTERS + 1);
        try (Reader reader = TextFiles.open(file)) {
            while (reader.read(text) >= 0) {
                if (!text.hasRemaining()) {
                    throw new BadInputException(file + ": a config file has at most " + MAX_CHARACTERS + " characters");
                }
            }
        } catch (IOException fault) {
            throw InputFiles.unreadable(file, fault);
        }
        return text.flip().toString();
    }

    private static String preset(String name) {
        return TextFiles.resource(ConfigReader.class, "presets/" + name + ".toml");
    }
}
