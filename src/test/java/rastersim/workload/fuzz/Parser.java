package rastersim.workload.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rastersim.command.CommandStream;
import rastersim.export.ImageFile;
import rastersim.input.BadInputException;
import rastersim.testing.capture.Calls;
import rastersim.testing.capture.Packing;
import rastersim.workload.Bytes;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

/** Each kind of input, with valid files to start from and the file through which it is read. */
enum Parser {
    RTRACE("seed.rtrace", "seed.rtrace"),
    PROGRAM("seed.fp", "program.rtrace"),
    OBJ("seed.obj", "seed.obj"),
    MTL("seed.mtl", "seed.obj"),
    PLY("seed.ply", "seed.ply"),
    STL("seed.stl", "seed.stl"),
    GLTF("seed.gltf", "seed.gltf"),
    GLB("seed.glb", "seed.glb"),
    IMAGE("seed.png", "seed.obj"),
    TGA("seed.tga", "tga.rtrace"),
    PPM("seed.ppm", "seed.ppm"),
    /** A capture as it lies on disk. */
    CAPTURE("packed.trace", "packed.trace"),
    /** The stream within a capture's container. */
    EVENTS("events.trace", "events.trace"),
    /** A capture that is well formed, from the text of its calls, so that mutations reach the state machine. */
    CALLS("seed.calls", "calls.trace");

    private final String file;
    private final String workload;

    Parser(String file, String workload) {
        this.file = file;
        this.workload = workload;
    }

    /** All seeds, in a file system of their own, so that no mutated name reaches a real file. */
    static Path newFolder() throws IOException {
        Path folder = Jimfs.newFileSystem(Configuration.unix()).getPath("/work");
        for (Parser parser : values()) {
            Files.write(folder.resolve(parser.file), parser.seeds().get(0));
        }
        Files.writeString(folder.resolve(PROGRAM.workload), "program seed.fp\nbegin points\nvertex 0 0\nend\n");
        Files.writeString(folder.resolve(TGA.workload), "texture seed.tga\n");
        return folder;
    }

    /** Reads this input to its end, and returns the refusal if there is one. Any other fault throws. */
    Optional<String> read(Path folder, byte[] input) throws IOException {
        if (this == CALLS || this == EVENTS) {
            byte[] events = this == CALLS ? Calls.events(new String(input, UTF_8)) : input;
            Files.write(folder.resolve(workload), Packing.SNAPPY.pack(events));
        } else {
            Files.write(folder.resolve(file), input);
        }
        try {
            if (this == PPM) ImageFile.read(folder.resolve(workload));
            else checkCommands(folder.resolve(workload));
            return Optional.empty();
        } catch (BadInputException e) {
            if (!e.getMessage().startsWith(folder + "/")) throw new AssertionError("the refusal names no file", e);
            return Optional.of(e.getMessage());
        }
    }

    private static void checkCommands(Path workload) {
        try (CommandStream stream =
                Workload.of(workload, WorkloadOptions.DEFAULT).open(warning -> {})) {
            while (stream.hasNext()) CommandContract.check(stream.next());
        }
    }

    List<byte[]> seeds() throws IOException {
        return switch (this) {
            case PLY -> List.of(text(), binaryPly(ByteOrder.LITTLE_ENDIAN), binaryPly(ByteOrder.BIG_ENDIAN));
            case STL ->
                List.of(
                        text(),
                        Bytes.stl("solid COLOR=abcd", 1)
                                .floats(0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0)
                                .shorts(31)
                                .toArray());
            case GLB ->
                List.of(Bytes.glb(
                        new String(GLTF.text(), UTF_8).replaceFirst(", \"uri\": \"data[^\"]*\"", ""),
                        new Bytes()
                                .floats(1, 0, 0, 0, 1, 0, 0, 0, 1)
                                .bytes(0, 1, 2, 0)
                                .toArray()));
            case IMAGE ->
                List.of(
                        Bytes.png(2, 0xFFFF0000, 0xFF00FF00, 0xC00000FF, 0xFFFFFFFF),
                        Bytes.encode(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), "jpeg"),
                        Bytes.webp(3, 2, 0x80123456));
            case TGA ->
                List.of(
                        Bytes.paletteTga().bytes(1, 6, 5).toArray(),
                        Bytes.tga(10, 2, 2, 32, 0x28)
                                .bytes(0x82, 1, 2, 3, 4, 0, 5, 6, 7, 8)
                                .toArray(),
                        Bytes.tga(2, 2, 1, 16, 0x11).shorts(1, 0x8002).toArray(),
                        Bytes.tga(3, 1, 2, 8, 0).bytes(1, 2).toArray());
            case PPM ->
                List.of(
                        "P3\n# a comment\n2 1 15\n15 0 1  0 15 0\n".getBytes(UTF_8),
                        new Bytes()
                                .text("P6 1 2 65535\n")
                                .shorts(1, 2, 3, 4, 5, 6)
                                .toArray());
            case CAPTURE -> {
                byte[] events = EVENTS.seeds().get(0);
                yield Stream.of(Packing.values())
                        .map(packing -> packing.pack(events))
                        .toList();
            }
            case EVENTS -> List.of(Calls.events(new String(CALLS.text(), UTF_8)));
            default -> List.of(text());
        };
    }

    private byte[] text() throws IOException {
        try (InputStream in = Workload.class.getResourceAsStream("seeds/" + file)) {
            return in.readAllBytes();
        }
    }

    private static byte[] binaryPly(ByteOrder order) {
        String header = """
                ply
                format binary_%s_endian 1.0
                element vertex 3
                property float x
                property double y
                property short z
                element face 1
                property list uchar uint vertex_indices
                property uchar red
                property uchar green
                property uchar blue
                end_header
                """;
        Bytes ply = new Bytes().order(order).text(header.formatted(order == ByteOrder.BIG_ENDIAN ? "big" : "little"));
        for (int i = 0; i < 3; i++) ply.floats(i).doubles(i * i).shorts(-i);
        return ply.bytes(3).ints(0, 1, 2).bytes(255, 128, 0).toArray();
    }
}
