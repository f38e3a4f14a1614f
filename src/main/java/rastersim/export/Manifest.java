package rastersim.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Which files of an output folder are ours: for each, the command that wrote it and a checksum. */
final class Manifest {
    static final String FILE = ".rastersim-files";

    private final Map<String, Entry> entries = new TreeMap<>();

    private record Entry(String command, String checksum) {}

    static Manifest read(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        if (!Files.isRegularFile(folder.resolve(FILE))) return manifest;
        for (String line : Files.readAllLines(folder.resolve(FILE), StandardCharsets.ISO_8859_1)) {
            String[] words = line.split(" ", 3);
            if (words.length == 3 && words[2].matches("\\w[-\\w.]*(/\\w[-\\w.]*)*")) {
                manifest.entries.put(words[2], new Entry(words[0], words[1]));
            }
        }
        return manifest;
    }

    /** Whether the file is as we left it. */
    boolean isOurs(Path folder, String name) throws IOException {
        Entry entry = entries.get(name);
        Path file = folder.resolve(name);
        return entry != null
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && entry.checksum().equals(checksum(file));
    }

    List<String> writtenBy(String command) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getValue().command().equals(command))
                .map(Map.Entry::getKey)
                .toList();
    }

    void put(String name, String command, Path content) throws IOException {
        entries.put(name, new Entry(command, checksum(content)));
    }

    void remove(String name) {
        entries.remove(name);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        entries.forEach((name, entry) -> text.append(entry.command() + " " + entry.checksum() + " " + name + "\n"));
        return text.toString();
    }

    private static String checksum(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
            long length = in.transferTo(OutputStream.nullOutputStream());
            return length + ":" + Long.toHexString(crc.getValue());
        }
    }
}
