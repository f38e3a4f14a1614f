package rastersim.workload.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;
import rastersim.workload.gltf.GltfReader;
import rastersim.workload.model.FiniteParts;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;

/** Reads a model file by its extension. */
public final class ModelFiles {
    /** For messages. */
    public static final String EXTENSIONS = ".obj, .gltf, .glb, .ply or .stl";

    private static final Map<String, BiFunction<Path, Consumer<String>, Model>> READERS = Map.of(
            "obj",
            ObjReader::read,
            "gltf",
            GltfReader::read,
            "glb",
            GltfReader::read,
            "ply",
            PlyReader::read,
            "stl",
            StlReader::read);

    private static final byte[] LFS_POINTER = "version https://git-lfs".getBytes(StandardCharsets.US_ASCII);

    private ModelFiles() {}

    public static boolean isModel(Path file) {
        return READERS.containsKey(InputFiles.extension(file));
    }

    /** A model with at least one primitive. */
    public static Model read(Path file, Consumer<String> warnings) {
        var reader = READERS.get(InputFiles.extension(file));
        if (reader == null) throw new BadInputException(file + ": a model's name must end in " + EXTENSIONS);
        if (Arrays.equals(InputFiles.head(file, LFS_POINTER.length), LFS_POINTER)) {
            throw new BadInputException(file + ": is a Git LFS pointer, not the model; 'git lfs pull' fetches that");
        }
        Model model = FiniteParts.of(reader.apply(file, warnings));
        long primitives = model.parts().stream().mapToLong(Part::primitiveCount).sum();
        if (primitives == 0) throw new BadInputException(file + ": has no triangle, line or point to draw");
        if (primitives > Model.MAX_PRIMITIVES) {
            throw new BadInputException(
                    file + ": has " + primitives + " primitives; the limit is " + Model.MAX_PRIMITIVES);
        }
        return model;
    }
}
