package rastersim.workload.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import rastersim.input.Excerpt;
import rastersim.input.InputFiles;
import rastersim.input.References;
import rastersim.workload.image.ImageDecoder;
import rastersim.workload.image.TextureImage;

/** Reads each image that a model names once. One that is missing, or of an unknown format, is only a warning. */
public final class TextureFiles {
    private final Consumer<String> warnings;
    private final Map<Path, Optional<TextureImage>> images = new HashMap<>();

    public TextureFiles(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** The image that {@code referrer} calls {@code name}; {@code place} starts any warning. */
    public Optional<TextureImage> read(Path referrer, String place, String name) {
        Optional<Path> found = References.findMoved(referrer, name);
        if (found.isEmpty()) warnings.accept(place + ": texture " + Excerpt.of(name) + " not found; drawn without it");
        return found.map(Path::normalize)
                .flatMap(
                        file -> images.computeIfAbsent(file, key -> decode(file.toString(), InputFiles.readAll(file))));
    }

    public Optional<TextureImage> decode(String name, byte[] bytes) {
        if (ImageDecoder.isKnownFormat(bytes)) return Optional.of(ImageDecoder.decode(name, bytes));
        warnings.accept(name + ": " + ImageDecoder.UNKNOWN_FORMAT + "; drawn without it");
        return Optional.empty();
    }
}
