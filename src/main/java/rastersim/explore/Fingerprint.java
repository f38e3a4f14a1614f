package rastersim.explore;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.analysis.Sha256;
import rastersim.command.Recording;

/** Hashes of what a saved point depends on, beside its config. */
public final class Fingerprint {
    private static final int CHUNK_INTS = 1 << 14;

    private final Sha256 hash = new Sha256();
    private final IdentityHashMap<int[], String> largeArrays = new IdentityHashMap<>();

    private Fingerprint() {}

    /** Of the commands, not the file, so that meshes, textures, size and camera all count. */
    public static String of(Recording recording) {
        Fingerprint fingerprint = new Fingerprint();
        fingerprint.add(recording);
        return fingerprint.hash.hex();
    }

    /** Of the jar or folder of classes that is running: a version number does not change with every edit. */
    static String ofProgram() {
        Sha256 hash = new Sha256();
        try (Stream<Path> files = Files.walk(programLocation())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) hash.add(Files.readAllBytes(file));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return hash.hex();
    }

    private static Path programLocation() {
        try {
            return Path.of(Fingerprint.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException fault) {
            throw new IllegalStateException(fault);
        }
    }

    /** Walks records by reflection, so that a field added to a command cannot be forgotten here. */
    private void add(@Nullable Object value) {
        if (value instanceof Record record) {
            addRecord(record);
        } else if (value instanceof List<?> list) {
            hash.add("list " + list.size());
            list.forEach(this::add);
        } else if (value instanceof Set<?> set) {
            add(set.stream().sorted().toList());
        } else if (value instanceof int[] ints) {
            // A mesh or texture that many draws share is hashed once.
            hash.add(ints.length < CHUNK_INTS ? hashOf(ints) : largeArrays.computeIfAbsent(ints, Fingerprint::hashOf));
        } else if (value != null && value.getClass().isArray()) {
            add(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList());
        } else if (value == null || value instanceof Comparable<?>) { // numbers, booleans, strings and enums
            hash.add(String.valueOf(value));
        } else {
            throw new IllegalStateException("no fingerprint for " + value.getClass());
        }
    }

    private void addRecord(Record record) {
        hash.add(record.getClass().getName());
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                add(component.getAccessor().invoke(record));
            }
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException(fault);
        }
    }

    private static String hashOf(int[] ints) {
        Sha256 own = new Sha256();
        for (int start = 0; start < ints.length; start += CHUNK_INTS) {
            int length = Math.min(CHUNK_INTS, ints.length - start);
            ByteBuffer bytes = ByteBuffer.allocate(4 * length);
            bytes.asIntBuffer().put(ints, start, length);
            own.add(bytes.array());
        }
        return own.hex();
    }
}
